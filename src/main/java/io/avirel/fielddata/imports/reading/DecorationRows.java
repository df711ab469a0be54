package io.avirel.fielddata.imports.reading;

import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.cells.Keywords;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.imports.files.ColumnLayout;
import io.avirel.fielddata.imports.files.FileRow;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells the rows that a report adds from its records: totals, units, ruled lines, footers, and the
 * header again.
 */
final class DecorationRows {
  private static final Pattern TOTALS =
      Pattern.compile(
          "(?iu)((grand |sub-? ?)?totals?|sum|summe|итого|всего|всього|разом)(?<rest>[ :].*)?");
  private static final Pattern RULE = Pattern.compile("[-=_+|*~ ]*");
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?iu)(printed|generated|created|exported|run|prepared) (on|by|at|date)\\b.*|page \\d+.*|[-* ]*end of (report|list|file).*|\\(?\\d+ (row|record)(s|\\(s\\))?( [a-z]+)?[.)]*|(надруковано|сформовано|сторінка)\\b.*");

  /** How nearly every record starts; it spares those the slower patterns. */
  private static final Pattern CODE_OR_DATE = Pattern.compile("\\d[\\d./-]*");

  private final ColumnLayout layout;
  private final List<RecordColumn> columns;

  DecorationRows(ColumnLayout layout) {
    this.layout = layout;
    columns =
        layout.kind().fileColumns().stream()
            .filter(column -> layout.position(column) >= 0)
            .toList();
  }

  boolean isDecoration(FileRow line) {
    if (line.texts().equals(layout.headers()) || isUnits(line)) {
      return true;
    }
    int first =
        IntStream.range(0, line.cells().size())
            .filter(position -> !line.cell(position).isEmpty())
            .findFirst()
            .orElse(0);
    String start = line.cell(first).text();
    if (CODE_OR_DATE.matcher(start).matches()) {
      return false;
    }
    Matcher total = TOTALS.matcher(start);
    if (total.matches()) {
      boolean isNote =
          columns.stream()
              .anyMatch(
                  column ->
                      layout.position(column) == first
                          && !column.required()
                          && column.type() == RecordColumn.ColumnType.TEXT);
      return isIncomplete(line)
          || (!isNote && Keywords.plain(requireNonNullElse(total.group("rest"), "")).isEmpty());
    } else if (FOOTER.matcher(start).matches() || start.endsWith(":")) {
      // A note may start so too, but no code or date does.
      return isIncomplete(line)
          || columns.stream()
              .anyMatch(
                  column ->
                      layout.position(column) == first
                          && column.required()
                          && column.type() != RecordColumn.ColumnType.TEXT);
    }
    return start.length() > 2
        && RULE.matcher(start).matches()
        && line.texts().stream().allMatch(text -> RULE.matcher(text).matches());
  }

  /**
   * A row of units stands just below the header. It has no figure, so it is no record where a
   * record needs one.
   */
  boolean isUnits(FileRow line) {
    boolean wordsAlone =
        line.number() == layout.headerRow() + 1
            && IntStream.range(0, line.cells().size())
                .allMatch(position -> mayBeUnit(line.cell(position).text(), position));
    return wordsAlone
        && columns.stream().anyMatch(RecordColumn::isNumber)
        && (isIncomplete(line)
            || columns.stream()
                .anyMatch(column -> column.required() && (column.isNumber() || column.isDate())));
  }

  /** A header that is merged down over the row of units stands in it too. */
  private boolean mayBeUnit(String text, int position) {
    boolean isHeader =
        position < layout.headers().size() && text.equals(layout.headers().get(position));
    return isHeader || (text.length() < 12 && !text.replace("1000", "").matches(".*\\d.*"));
  }

  private boolean isIncomplete(FileRow line) {
    return columns.stream()
        .anyMatch(column -> column.required() && line.cell(layout.position(column)).isEmpty());
  }
}
