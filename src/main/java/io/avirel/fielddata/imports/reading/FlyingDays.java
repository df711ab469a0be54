package io.avirel.fielddata.imports.reading;

import static java.util.Objects.requireNonNull;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.files.ColumnLayout;
import io.avirel.fielddata.imports.files.FileRow;
import io.avirel.fielddata.imports.files.TableFile;
import io.avirel.fielddata.imports.headers.FileColumn;
import io.avirel.fielddata.imports.questions.ImportQuestion;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds up a file's flights, days or weeks into each aircraft's months. Hours that count twice would
 * lower every rate, so where rows may not be parts of their month, it asks.
 */
final class FlyingDays {
  private static final double HOURS_IN_A_DAY = 24;
  private static final double MOST_IN_A_WEEK = 140;
  private static final int MAX_MONTHS = 500_000;
  private static final Set<String> DAY_HEADERS =
      Set.of("day", "date", "flightdate", "день", "дата");
  private static final Pattern SUBTOTAL =
      Pattern.compile("(?iu)(\\p{L}+[- ]?)?(totals?|разом|всього|итого):?");

  private static final RecordKind KIND = RecordKind.UTILISATION;
  private static final RecordColumn HOURS = KIND.column("flight_hours");
  private static final int AIRCRAFT_AT = KIND.indexInRow("registration");
  private static final int MONTH_AT = KIND.indexInRow("month");
  private static final int HOURS_AT = KIND.indexInRow(HOURS.name());
  private static final int FLIGHTS_AT = KIND.indexInRow("flights");

  /**
   * One row of the file.
   *
   * @param date null if it names only its month
   * @param day its date, or else what a column of days holds; empty with neither
   */
  private record Flown(
      FileRow line, List<@Nullable Object> values, @Nullable LocalDate date, String day) {
    double hours() {
      return hoursIn(values);
    }

    boolean isDaily() {
      return !day.isEmpty() && hours() <= HOURS_IN_A_DAY;
    }

    /** A month's total is dated its first or last day, if at all. */
    boolean isPart() {
      return isDaily()
          || (date != null
              && date.getDayOfMonth() > 1
              && date.getDayOfMonth() < date.lengthOfMonth());
    }
  }

  /** A month so far, with what it needs of its first row and of its latest day. */
  private record MonthSoFar(
      ReadRow sum,
      double firstHours,
      @Nullable LocalDate firstDate,
      boolean daily,
      String day,
      double hoursThatDay) {}

  private final ReadingLog log;
  private final @Nullable FileColumn dayColumn;
  private final LineFingerprint fingerprint;
  private final Map<String, MonthSoFar> months = new LinkedHashMap<>();
  private final DuplicateDetector lines = new DuplicateDetector();
  private final Set<String> summedMonths = new HashSet<>();
  private long summed;

  FlyingDays(ColumnLayout layout, ReadingLog log) {
    this.log = log;
    dayColumn = layout.unreadColumn(DAY_HEADERS).orElse(null);
    fingerprint = new LineFingerprint(layout);
  }

  /**
   * Takes the row if it may be only a part of its month, or follows one that may. {@code date} is
   * null if it names only its month.
   */
  boolean takes(FileRow line, List<@Nullable Object> values, @Nullable LocalDate date) {
    Flown flown =
        new Flown(
            line,
            values,
            date,
            date != null
                ? date.toString()
                : dayColumn == null ? "" : line.cell(dayColumn.position()).text());
    String key =
        String.valueOf(values.get(AIRCRAFT_AT)).toUpperCase(Locale.ROOT)
            + " "
            + values.get(MONTH_AT);
    MonthSoFar month = months.get(key);
    boolean mayBePart = flown.hours() <= (date == null ? HOURS_IN_A_DAY : MOST_IN_A_WEEK);
    boolean equalLine =
        mayBePart && lines.add(line.number(), fingerprint.of(line), Stream.empty()).isPresent();
    if (month != null && line.texts().stream().anyMatch(text -> SUBTOTAL.matcher(text).matches())) {
      log.skipped(line.number());
    } else if (mayBePart && month == null) {
      months.put(key, start(flown, flown.isPart()));
    } else if (mayBePart
        && month != null
        && isEqual(month, flown, equalLine)
        && !countsAgain(flown)) {
      log.countRow(true);
    } else if (mayBePart
        && month != null
        && (isEqual(month, flown, equalLine) || isAnotherPart(month, flown))) {
      add(key, month, flown);
    } else if (!months.isEmpty()) {
      // It waits with the others, so that the rows keep the file's order. The reader then finds it
      // a repeat or a contradiction, if it is one.
      months.put("#" + months.size(), start(flown, false));
    } else {
      return false;
    }
    if (months.size() > MAX_MONTHS) {
      throw TableFile.unreadable("file_tooLong", MAX_MONTHS);
    }
    return true;
  }

  /** The rows that it has taken, added up. Each has the number of its first row. */
  List<ReadRow> months() {
    if (summed > 0) {
      log.conversion(Text.of("import_summed", summed + summedMonths.size(), summedMonths.size()));
    }
    List<ReadRow> sums = months.values().stream().map(MonthSoFar::sum).toList();
    sums.stream()
        .filter(month -> hoursIn(month.values()) > HOURS.most())
        .forEach(
            month ->
                log.problem(
                    month.number(),
                    HOURS.name(),
                    new UnreadableCellException(
                        "file_monthTooLong", Numbers.general(hoursIn(month.values())))));
    return sums;
  }

  private boolean isAnotherPart(MonthSoFar month, Flown flown) {
    LocalDate first = month.firstDate();
    boolean sameDate = first != null && first.equals(flown.date());
    if (sameDate && flown.hours() > HOURS_IN_A_DAY) {
      return false;
    } else if (month.daily() && flown.isDaily()) {
      return true;
    } else if (first != null
        && flown.date() != null
        && !sameDate
        && first.getDayOfWeek() == flown.date().getDayOfWeek()) {
      return true;
    }
    // With no answer, the reader finds that the two contradict each other.
    return log.questions()
        .ask(
            "lines",
            "parts",
            () -> Text.of("question_parts", month.sum().number(), flown.line().number()),
            () -> List.of(ImportQuestion.AnswerChoice.worded("add", "importAnswer_eachCounts")))
        .isPresent();
  }

  /** With no day to tell them apart, equal hours are enough. */
  private static boolean isEqual(MonthSoFar month, Flown flown, boolean equalLine) {
    return equalLine || (flown.day().isEmpty() && flown.hours() == month.firstHours());
  }

  private boolean countsAgain(Flown flown) {
    int row = flown.line().number();
    return flown.hours() <= HOURS_IN_A_DAY
        && log.eachCounts("equal", row, () -> Text.of("question_equalLines", row), false);
  }

  private void add(String key, MonthSoFar month, Flown flown) {
    List<@Nullable Object> values = new ArrayList<>(month.sum().values());
    // Rounded far below a second, so that sums of minutes do not end in noise.
    values.set(HOURS_AT, Math.rint((hoursIn(values) + flown.hours()) * 1e9) / 1e9);
    values.set(
        FLIGHTS_AT,
        values.get(FLIGHTS_AT) instanceof Integer some
                && flown.values().get(FLIGHTS_AT) instanceof Integer more
            ? (Object) (some + more)
            : null);
    double thatDay = flown.hours() + (flown.day().equals(month.day()) ? month.hoursThatDay() : 0);
    // A flight is booked to the day on which it leaves, so a day can hold somewhat more than its
    // hours.
    if (flown.isDaily() && thatDay > 1.5 * HOURS_IN_A_DAY) {
      log.problem(
          flown.line().number(),
          HOURS.name(),
          new UnreadableCellException("file_dayTooLong", Numbers.general(thatDay)));
    }
    months.put(
        key,
        new MonthSoFar(
            new ReadRow(month.sum().number(), values, false, true),
            month.firstHours(),
            month.firstDate(),
            month.daily(),
            flown.day(),
            thatDay));
    summed++;
    summedMonths.add(key);
  }

  private static MonthSoFar start(Flown flown, boolean part) {
    return new MonthSoFar(
        new ReadRow(flown.line().number(), flown.values(), false, part),
        flown.hours(),
        flown.date(),
        flown.isDaily(),
        flown.day(),
        flown.hours());
  }

  private static double hoursIn(List<@Nullable Object> values) {
    return (Double) requireNonNull(values.get(HOURS_AT));
  }
}
