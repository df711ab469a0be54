package io.avirel.fielddata.cells;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one column's cells as values: text, a number, a date or a month. */
public final class CellReader {
  private static final Set<String> NOTHING =
      Set.of("-", "–", "—", "n/a", "N/A", "NA", "NULL", "null");
  private static final Pattern MANGLED_CODE =
      Pattern.compile("\\d([.,]\\d+)?E\\+\\d+|\\d[.,]\\d+E\\d+");
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("\\d+\\.0");
  private static final Pattern ATA = Pattern.compile("(\\d\\d)(?:[- ]?(\\d\\d)(?:[- ]?\\d\\d)?)?");

  private final RecordColumn column;
  private final Notation notation;
  private final Map<String, String> choices = new HashMap<>();

  /** A header that is itself a choice, such as NFF, makes a column of yes and no. */
  public CellReader(RecordColumn column, String header, Notation notation) {
    this.column = column;
    this.notation = notation;
    column
        .choices()
        .forEach((value, spellings) -> spellings.forEach(word -> choices.put(word, value)));
    String affirmed = choices.get(Keywords.plain(header));
    if (affirmed != null && column.type() == RecordColumn.ColumnType.CHOICE) {
      String denied =
          column.choices().keySet().stream()
              .filter(value -> !value.equals(affirmed))
              .findFirst()
              .orElseThrow();
      Stream.of("yes", "y", "true", "1", "x", "так", "да")
          .forEach(word -> choices.put(word, affirmed));
      Stream.of("no", "n", "false", "0", "ні", "нет").forEach(word -> choices.put(word, denied));
    }
  }

  /** Null for an empty cell that may be empty. */
  public @Nullable Object read(Cell cell) {
    if (cell.isEmpty() || (!column.isText() && NOTHING.contains(cell.text()))) {
      if (column.required()) {
        throw new UnreadableCellException("invalid_required");
      }
      return column.defaultValue();
    } else if (cell.content() == Cell.Content.ERROR) {
      throw new UnreadableCellException("cell_error", cell.text());
    } else if (cell.text().indexOf('\uFFFD') >= 0) {
      throw new UnreadableCellException("cell_encoding", cell.text());
    }
    return switch (column.type()) {
      case TEXT -> limited(cell.text());
      case CODE, AIRCRAFT, LRU_TYPE -> code(cell);
      case ATA -> ata(cell);
      case DATE -> date(cell);
      case MONTH -> YearMonth.from(date(cell));
      case HOURS, MONEY -> number(cell);
      case COUNT -> count(cell);
      case CHOICE -> choice(cell);
      case FLAG -> Integer.valueOf(choice(cell));
    };
  }

  private String limited(String text) {
    if (text.length() > column.most()) {
      throw new UnreadableCellException("invalid_tooLong", column.most());
    }
    return text;
  }

  private String code(Cell cell) {
    if (cell.content() == Cell.Content.DATE
        || cell.content() == Cell.Content.DURATION
        || MANGLED_CODE.matcher(cell.text()).matches()) {
      throw new UnreadableCellException("cell_mangledCode", cell.text());
    }
    return limited(
        WHOLE_WITH_POINT.matcher(cell.text()).matches()
            ? cell.text().replace(".0", "")
            : cell.text());
  }

  private String ata(Cell cell) {
    // A spreadsheet drops the zero of chapters 05 to 09.
    String digits = cell.folded().replaceFirst("\\.0$", "").replaceFirst("^[5-9](\\d\\d)?$", "0$0");
    Matcher match = ATA.matcher(digits);
    if (!match.matches() || cell.content() == Cell.Content.DATE) {
      throw new UnreadableCellException("invalid_ataCode");
    }
    return match.group(1) + requireNonNullElse(match.group(2), "");
  }

  private LocalDate date(Cell cell) {
    return DateCell.parse(cell, column)
        .orElseThrow(
            () ->
                new UnreadableCellException(
                    column.type() == RecordColumn.ColumnType.MONTH ? "cell_month" : "cell_date",
                    cell.text()))
        .resolve(cell.text(), notation);
  }

  private Double number(Cell cell) {
    double number = NumberCell.read(cell, column, notation);

    if (!(number >= column.least() && number <= column.most())) {
      throw new UnreadableCellException("cell_range", cell.text(), column.least(), column.most());
    }
    return number + 0.0;
  }

  private Integer count(Cell cell) {
    double number = number(cell);
    if (number != Math.rint(number)) {
      throw new UnreadableCellException("invalid_wholeNumber");
    }
    return (int) number;
  }

  private String choice(Cell cell) {
    String text =
        WHOLE_WITH_POINT.matcher(cell.text()).matches()
            ? cell.text().replace(".0", "")
            : cell.text();
    String value = column.choices().containsKey(text) ? text : choices.get(Keywords.plain(text));
    if (value == null || text.startsWith("-")) {
      throw new UnreadableCellException(
          "cell_choice", cell.text(), String.join(", ", column.choices().keySet()));
    }
    return value;
  }
}
