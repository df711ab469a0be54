package io.avirel.fielddata.cells;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A date as it is written. In the last three shapes, day and month may be the other way round. */
record DateCell(DateShape shape, int year, int month, int day) {
  enum DateShape {
    CERTAIN,
    SERIAL,
    DOTTED,
    SLASHED,
    /** Such as 14-05-26, whose year could be at either end. It never shows the order by itself. */
    DASHED
  }

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final int FIRST_YEAR = 1950;
  private static final int LAST_YEAR = 2099;
  private static final Pattern TIME = Pattern.compile("[ T,]+\\d{1,2}:\\d\\d.*");
  private static final Pattern YEAR_WORD =
      Pattern.compile("(?iu)[«»]|(?<=\\d) ?(?:р|року|рік|г|года)\\.?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d{4})(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)");
  private static final Pattern SERIAL = Pattern.compile("(\\d{5})([.,]\\d+)?");
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]*(\\p{L}+)[-/., ]*(\\d{4}|\\d\\d)");
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("(\\p{L}+)[-/. ]+(\\d\\d?)(?:st|nd|rd|th)?[-/., ]+(\\d{4})");
  private static final Pattern YEAR_AND_MONTH =
      Pattern.compile("(\\d{4})(?:[-/.](\\d\\d?)|M?(\\d\\d))");
  private static final Pattern MONTH_AND_YEAR =
      Pattern.compile("(\\d\\d?(?=[-/.]\\d{4})|\\p{L}+)[-/. ]*(\\d{4}|\\d\\d)");
  private static final List<String> MONTH_NAMES =
      List.of(
          "jan січ янв",
          "feb лют фев",
          "mar бер мар",
          "apr кві апр",
          "may тра май мая",
          "jun чер июн",
          "jul лип июл",
          "aug сер авг",
          "sep вер сен",
          "oct жов окт",
          "nov лис ноя",
          "dec гру дек");

  static Optional<DateCell> parse(Cell cell, RecordColumn column) {
    return parse(cell)
        .or(
            () ->
                column.type() == RecordColumn.ColumnType.MONTH
                    ? parseMonth(cell)
                    : Optional.empty());
  }

  /** A whole date. */
  static Optional<DateCell> parse(Cell cell) {
    String text = bare(cell);
    return read(
            YEAR_FIRST,
            text,
            match -> {
              int first = match.group(1) == null ? 4 : 1;
              return certain(match.group(first), match.group(first + 1), match.group(first + 2));
            })
        .or(() -> read(SERIAL, text, DateCell::serial))
        .or(() -> read(YEAR_LAST, text, DateCell::yearLast))
        .or(
            () ->
                read(
                    DAY_AND_NAME,
                    text,
                    match -> certain(match.group(3), match.group(2), match.group(1))))
        .or(
            () ->
                read(
                    NAME_AND_DAY,
                    text,
                    match -> certain(match.group(3), match.group(1), match.group(2))));
  }

  /** Without a time, and without the word for "year" that Ukrainian dates end in. */
  private static String bare(Cell cell) {
    String text =
        cell.folded().indexOf(':') < 0
            ? cell.folded()
            : TIME.matcher(cell.folded()).replaceFirst("");
    boolean mayHaveWord = !text.isEmpty() && !Character.isDigit(text.charAt(text.length() - 1));
    return mayHaveWord ? YEAR_WORD.matcher(text).replaceAll("") : text;
  }

  private static Optional<DateCell> read(
      Pattern pattern, String text, Function<Matcher, Optional<DateCell>> reading) {
    return Optional.of(pattern.matcher(text)).filter(Matcher::matches).flatMap(reading);
  }

  private static Optional<DateCell> serial(Matcher match) {
    LocalDate date = SERIAL_ZERO.plusDays(Long.parseLong(match.group(1)));
    return Optional.of(
        new DateCell(DateShape.SERIAL, date.getYear(), date.getMonthValue(), date.getDayOfMonth()));
  }

  private static Optional<DateCell> yearLast(Matcher match) {
    boolean dashed = match.group(2).equals("-") && match.group(4).length() == 2;
    DateShape shape =
        dashed
            ? DateShape.DASHED
            : match.group(2).equals(".") ? DateShape.DOTTED : DateShape.SLASHED;
    return Optional.of(
        new DateCell(
            shape, year(match.group(4)), month(match.group(3)), Integer.parseInt(match.group(1))));
  }

  static Optional<DateCell> parseMonth(Cell cell) {
    String text = bare(cell);
    Matcher match = YEAR_AND_MONTH.matcher(text);
    if (match.matches()) {
      return certain(match.group(1), requireNonNullElse(match.group(2), match.group(3)), "1");
    }
    match = MONTH_AND_YEAR.matcher(text);
    return match.matches() ? certain(match.group(2), match.group(1), "1") : Optional.empty();
  }

  Optional<Notation.DateOrder> orderShown() {
    if (!isOrdered() || shape == DateShape.DASHED || (day > 12) == (month > 12)) {
      return Optional.empty();
    }
    return Optional.of(day > 12 ? Notation.DateOrder.DAY_FIRST : Notation.DateOrder.MONTH_FIRST);
  }

  LocalDate resolve(String written, Notation notation) {
    boolean swap = false;
    if (shape == DateShape.DASHED && notation.dateOrder() == null) {
      throw new UnreadableCellException(
          UnreadableCellException.Doubt.DATE_ORDER, "cell_yearAtEnd", written);
    } else if (isOrdered()) {
      if (notation.dateOrder() == null && day != month && orderShown().isEmpty() && day <= 12) {
        throw new UnreadableCellException(
            UnreadableCellException.Doubt.DATE_ORDER, "cell_dateOrder", written);
      }
      swap =
          (notation.dateOrder() == null ? orderShown().orElse(null) : notation.dateOrder())
              == Notation.DateOrder.MONTH_FIRST;
    } else if (shape == DateShape.SERIAL) {
      if (notation.serialDates() == null && day != month && day <= 12) {
        throw new UnreadableCellException(
            UnreadableCellException.Doubt.SERIAL_DATES,
            "cell_serialDates",
            written,
            LocalDate.of(year, month, day).toString(),
            LocalDate.of(year, day, month).toString());
      }
      swap = notation.serialDates() == Notation.SerialDates.SWAPPED;
    }
    try {
      if (year >= FIRST_YEAR && year <= LAST_YEAR) {
        return swap ? LocalDate.of(year, day, month) : LocalDate.of(year, month, day);
      }
    } catch (DateTimeException noSuchDay) {
      throw new UnreadableCellException("cell_noSuchDay", written);
    }
    throw new UnreadableCellException("cell_year", written);
  }

  private boolean isOrdered() {
    return shape == DateShape.DOTTED || shape == DateShape.SLASHED || shape == DateShape.DASHED;
  }

  private static Optional<DateCell> certain(String year, String month, String day) {
    return Optional.of(
        new DateCell(DateShape.CERTAIN, year(year), month(month), Integer.parseInt(day)));
  }

  /** Two digits are read as strptime reads them. */
  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() == 4 ? year : year + (year < 69 ? 2000 : 1900);
  }

  /** 0 for a word that names no month. */
  private static int month(String written) {
    if (Character.isDigit(written.charAt(0))) {
      return Integer.parseInt(written);
    }
    String start = written.length() < 3 ? "?" : written.substring(0, 3).toLowerCase(Locale.ROOT);
    return 1
        + IntStream.range(0, 12)
            .filter(index -> MONTH_NAMES.get(index).contains(start))
            .findFirst()
            .orElse(-1);
  }
}
