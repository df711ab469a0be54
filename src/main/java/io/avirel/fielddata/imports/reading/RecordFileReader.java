package io.avirel.fielddata.imports.reading;

import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.cells.CellReader;
import io.avirel.fielddata.cells.Keywords;
import io.avirel.fielddata.cells.Notation;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.files.ColumnLayout;
import io.avirel.fielddata.imports.files.FileRow;
import io.avirel.fielddata.imports.files.TableFile;
import io.avirel.fielddata.imports.files.TextFile;
import io.avirel.platform.jobs.Progress;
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
public final class RecordFileReader {
  private static final Pattern TOTALS =
      Pattern.compile(
          "(?iu)((grand |sub-? ?)?totals?|sum|summe|итого|всего|всього|разом)(?<rest>[ :].*)?");
  private static final int ROWS_BETWEEN_REPORTS = 1_000;

  /** Takes each sound row's values, in the order of the kind's file columns. */
  public interface Sink {
    void accept(int row, List<@Nullable Object> values, boolean isRepeat) throws IOException;
  }

  private final TableFile file;
  private final ColumnLayout layout;
  private final List<RecordColumn> columns;
  private final List<CellReader> readers;
  private final ReadingLog log = new ReadingLog();

  private RecordFileReader(TableFile file, ColumnLayout layout, Notation notation) {
    this.file = file;
    this.layout = layout;
    columns = layout.kind().fileColumns();
    readers =
        columns.stream()
            .map(column -> new CellReader(column, layout.header(column), notation))
            .toList();
  }

  /** Refuses here whatever makes the file unreadable as a whole. */
  public static RecordFileReader of(
      TableFile file, ColumnLayout layout, Notation answers, Progress progress) throws IOException {
    Notation.Evidence evidence = new Notation.Evidence();
    try (Stream<FileRow> lines = body(file, layout, progress)) {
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
    return new RecordFileReader(
        file, layout, evidence.complete(answers, layout.kind().definition().slashedDates()));
  }

  public ReadingLog findings() {
    return log;
  }

  public ColumnLayout layout() {
    return layout;
  }

  public Map<String, @Nullable Object> byName(List<@Nullable Object> values) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    for (RecordColumn column : columns) {
      Object value = values.get(named.size());
      named.put(column.name(), column.isDate() && value != null ? value.toString() : value);
    }
    return named;
  }

  public ImportPreview preview(
      List<Map<String, @Nullable Object>> firstRows, ImportPreview.@Nullable ChangeCounts counts) {
    return log.preview(file, layout, firstRows, counts);
  }

  public void read(Sink sink, Progress progress) throws IOException {
    layout
        .lacking()
        .forEach(
            column ->
                log.problem(
                    layout.headerRow(),
                    column.name(),
                    new UnreadableCellException("file_lacksColumn", column.label())));
    if (!log.isClean()) {
      return;
    }
    DuplicateDetector seen = new DuplicateDetector();
    boolean any = false;
    try (Stream<FileRow> lines = body(file, layout, progress)) {
      for (Iterator<FileRow> each = lines.iterator(); each.hasNext(); ) {
        FileRow line = each.next();
        if (isDecoration(line)) {
          log.skipped(line.number());
        } else {
          any = true;
          readLine(line, seen, sink);
        }
      }
    }
    if (!any) {
      log.problem(layout.headerRow(), "", new UnreadableCellException("file_noRows"));
    }
  }

  private void readLine(FileRow line, DuplicateDetector seen, Sink sink) throws IOException {
    if (file instanceof TextFile
        && line.cells().stream().skip(layout.headers().size()).anyMatch(cell -> !cell.isEmpty())) {
      log.problem(line.number(), "", new UnreadableCellException("file_extraCells"));
      return;
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      try {
        values.add(readers.get(index).read(line.cell(layout.position(columns.get(index)))));
      } catch (UnreadableCellException unreadable) {
        log.problem(line.number(), columns.get(index).name(), unreadable);
      }
    }
    if (values.size() < columns.size()) {
      return;
    }

    Optional<DuplicateDetector.Earlier> earlier =
        layout.kind().definition().summed() != null
            ? Optional.empty()
            : seen.add(
                line.number(),
                layout.kind().key().stream().map(column -> keyPart(column, values)),
                values.stream());
    if (earlier.isPresent() && !earlier.get().identical()) {
      log.problem(
          line.number(),
          layout.kind().key().get(0).name(),
          new UnreadableCellException("file_contradicts", earlier.get().row()));
      return;
    }
    log.countRow(earlier.isPresent());
    sink.accept(line.number(), values, earlier.isPresent());
  }

  private @Nullable Object keyPart(RecordColumn column, List<@Nullable Object> values) {
    Object value = values.get(columns.indexOf(column));
    return column.caseless() ? String.valueOf(value).toUpperCase(Locale.ROOT) : value;
  }

  /** Totals, the header again, or units just below the header. */
  private boolean isDecoration(FileRow line) {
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
    // A line of units has no digits, so it is no record where a record needs a figure.
    boolean needsDigits =
        columns.stream()
            .anyMatch(column -> column.required() && (column.isNumber() || column.isDate()));
    boolean hasFigures = columns.stream().anyMatch(RecordColumn::isNumber);
    return total
        .map(
            match ->
                incomplete || Keywords.plain(requireNonNullElse(match.group("rest"), "")).isEmpty())
        .orElse(hasFigures && (incomplete || needsDigits));
  }

  private static Optional<Matcher> startsWithTotal(FileRow line) {
    return line.cells().stream()
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .map(cell -> TOTALS.matcher(cell.text()))
        .filter(Matcher::matches);
  }

  private static Stream<FileRow> body(TableFile file, ColumnLayout layout, Progress progress)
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
