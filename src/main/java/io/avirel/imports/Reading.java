package io.avirel.imports;

import static java.util.Objects.requireNonNullElse;

import io.avirel.jobs.Progress;
import io.avirel.records.CellReader;
import io.avirel.records.Column;
import io.avirel.records.RecordKind;
import io.avirel.records.Spelling;
import io.avirel.records.UnreadableCell;
import io.avirel.records.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One file as records. It is read twice: first for how it spells dates and numbers, then for
 * values.
 */
final class Reading {
  private static final Pattern TOTALS =
      Pattern.compile(
          "(?iu)((grand |sub-? ?)?totals?|sum|summe|итого|всего|всього|разом)(?<rest>[ :].*)?");
  private static final int ROWS_BETWEEN_REPORTS = 1_000;

  /** Takes each sound row's values, in the order of the kind's file columns. */
  interface Sink {
    void accept(int row, List<@Nullable Object> values, boolean isRepeat) throws IOException;
  }

  private final TableFile file;
  private final Layout layout;
  private final List<Column> columns;
  private final List<CellReader> readers;
  private final Findings findings = new Findings();

  private Reading(TableFile file, Layout layout, Spelling spelling) {
    this.file = file;
    this.layout = layout;
    columns = layout.kind().fileColumns();
    readers =
        columns.stream()
            .map(column -> new CellReader(column, layout.header(column), spelling))
            .toList();
  }

  /** Refuses here whatever makes the file unreadable as a whole. */
  static Reading of(TableFile file, Layout layout, Spelling answers, Progress progress)
      throws IOException {
    Spelling.Evidence evidence = new Spelling.Evidence();
    try (Stream<Line> lines = body(file, layout, progress)) {
      lines
          .filter(line -> !startsWithTotal(line).isPresent())
          .forEach(
              line ->
                  layout
                      .kind()
                      .fileColumns()
                      .forEach(
                          column -> evidence.note(column, line.cell(layout.position(column)))));
    }
    return new Reading(
        file,
        layout,
        evidence.complete(
            answers, layout.kind() == RecordKind.SDR ? Spelling.DateOrder.MONTH_FIRST : null));
  }

  Findings findings() {
    return findings;
  }

  Layout layout() {
    return layout;
  }

  Map<String, @Nullable Object> byName(List<@Nullable Object> values) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    for (Column column : columns) {
      Object value = values.get(named.size());
      named.put(column.name(), column.isDate() && value != null ? value.toString() : value);
    }
    return named;
  }

  Preview preview(List<Map<String, @Nullable Object>> firstRows, Preview.@Nullable Counts counts) {
    return findings.preview(file, layout, firstRows, counts);
  }

  void read(Sink sink, Progress progress) throws IOException {
    layout
        .lacking()
        .forEach(
            column ->
                findings.problem(
                    layout.headerRow(),
                    column.name(),
                    new UnreadableCell("file_lacksColumn", column.label())));
    if (!findings.isClean()) {
      return;
    }
    SeenKeys seen = new SeenKeys();
    boolean any = false;
    try (Stream<Line> lines = body(file, layout, progress)) {
      for (Iterator<Line> each = lines.iterator(); each.hasNext(); ) {
        Line line = each.next();
        if (isDecoration(line)) {
          findings.skipped(line.number());
        } else {
          any = true;
          readLine(line, seen, sink);
        }
      }
    }
    if (!any) {
      findings.problem(layout.headerRow(), "", new UnreadableCell("file_noRows"));
    }
  }

  private void readLine(Line line, SeenKeys seen, Sink sink) throws IOException {
    if (file instanceof TextFile
        && line.cells().stream().skip(layout.headers().size()).anyMatch(cell -> !cell.isEmpty())) {
      findings.problem(line.number(), "", new UnreadableCell("file_extraCells"));
      return;
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      try {
        values.add(readers.get(index).read(line.cell(layout.position(columns.get(index)))));
      } catch (UnreadableCell unreadable) {
        findings.problem(line.number(), columns.get(index).name(), unreadable);
      }
    }
    if (values.size() < columns.size()) {
      return;
    }
    // Two units may well fail at the same age, so lives are added up instead.
    Optional<SeenKeys.Earlier> earlier =
        layout.kind() == RecordKind.LIVES
            ? Optional.empty()
            : seen.add(
                line.number(),
                layout.kind().key().stream().map(column -> keyPart(column, values)),
                values.stream());
    if (earlier.isPresent() && !earlier.get().identical()) {
      findings.problem(
          line.number(),
          layout.kind().key().get(0).name(),
          new UnreadableCell("file_contradicts", earlier.get().row()));
      return;
    }
    findings.countRow(earlier.isPresent());
    sink.accept(line.number(), values, earlier.isPresent());
  }

  /** Registrations and part numbers are the same in either case. */
  private @Nullable Object keyPart(Column column, List<@Nullable Object> values) {
    Object value = values.get(columns.indexOf(column));
    boolean isName = column.name().equals("registration") || column.name().equals("part_number");
    return isName ? String.valueOf(value).toUpperCase(Locale.ROOT) : value;
  }

  /** Totals, the header again, or units just below the header. */
  private boolean isDecoration(Line line) {
    if (line.texts().equals(layout.headers())) {
      return true;
    }
    Optional<Matcher> total = startsWithTotal(line);
    boolean mayBeUnits =
        line.number() == layout.headerRow() + 1
            && line.texts().stream()
                .allMatch(text -> text.length() < 12 && !text.matches(".*\\d.*"));
    if (total.isEmpty() && !mayBeUnits) {
      return false;
    }
    boolean incomplete =
        columns.stream()
            .anyMatch(column -> column.required() && line.cell(layout.position(column)).isEmpty());
    boolean hasFigures = columns.stream().anyMatch(Column::isNumber);
    return total
        .map(
            match ->
                incomplete || Words.plain(requireNonNullElse(match.group("rest"), "")).isEmpty())
        .orElse(hasFigures && (incomplete || layout.kind() != RecordKind.LRU_TYPES));
  }

  private static Optional<Matcher> startsWithTotal(Line line) {
    return line.cells().stream()
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .map(cell -> TOTALS.matcher(cell.text()))
        .filter(Matcher::matches);
  }

  private static Stream<Line> body(TableFile file, Layout layout, Progress progress)
      throws IOException {
    return file.lines()
        .filter(
            line -> {
              if (line.number() > TableFile.MAX_ROWS) {
                throw TableFile.unreadable("file_tooLong", TableFile.MAX_ROWS);
              } else if (line.number() % ROWS_BETWEEN_REPORTS == 0) {
                progress.reached(Math.min(1, line.number() / (file.roughRows() + 1.0)));
              }
              return line.number() > layout.headerRow() && !line.isEmpty();
            });
  }
}
