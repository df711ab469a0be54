package io.avirel.fielddata.imports.reading;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.CellReader;
import io.avirel.fielddata.cells.HeaderText;
import io.avirel.fielddata.cells.HeaderUnit;
import io.avirel.fielddata.cells.Keywords;
import io.avirel.fielddata.imports.files.ColumnLayout;
import io.avirel.fielddata.imports.files.FileRow;
import io.avirel.fielddata.imports.files.TableFile;
import io.avirel.fielddata.imports.headers.FileColumn;
import io.avirel.platform.text.Text;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A file whose headers are themselves values, read as one row for each cell under them: months
 * across the top, or failures beside survivors.
 *
 * @param labels by the position of each such header, the value that it stands for
 * @param newHeaders those of the two columns that take their place: the label's and the cell's
 */
record CrossTable(
    TableFile file, int headerRow, Map<Integer, String> labels, List<String> newHeaders)
    implements TableFile {
  private static final Set<String> CYCLES =
      Set.of("fc", "cycles", "flightcycles", "landings", "цикли", "посадки");
  private static final Set<String> FAILURES =
      Set.of(
          "failures",
          "failed",
          "failuretimes",
          "failuretime",
          "timetofailure",
          "numberfailed",
          "відмови");
  private static final Set<String> SURVIVORS =
      Set.of(
          "suspensions",
          "suspensiontimes",
          "suspensiontime",
          "survivors",
          "suspended",
          "censored",
          "censoredtimes",
          "rightcensored",
          "numbercensored",
          "numbersuspended");

  /** The file as it is, unless it has such a layout. */
  static TableFile unfolded(TableFile file, ColumnLayout layout) throws IOException {
    Optional<TableFile> crossed =
        switch (layout.kind()) {
          case UTILISATION ->
              layout.lacking().contains(layout.kind().column("month"))
                  ? monthsAcross(file)
                  : Optional.empty();
          case LIVES -> outcomesAcross(file, layout);
          default -> Optional.empty();
        };
    return crossed.orElse(file);
  }

  private static Optional<TableFile> monthsAcross(TableFile file) throws IOException {
    List<FileRow> first;
    try (Stream<FileRow> lines = file.lines()) {
      first = lines.limit(ColumnLayout.HEADER_WITHIN).toList();
    }
    return first.stream()
        .filter(line -> monthsIn(line).size() > 1)
        .max(Comparator.comparingInt(line -> monthsIn(line).size()))
        .map(
            header ->
                new CrossTable(
                    file,
                    header.number(),
                    monthsIn(header),
                    List.of(
                        "month",
                        "flight_hours" + unitIn(first.subList(0, first.indexOf(header) + 1)))));
  }

  /** The unit other than hours that the table's title gives its cells, in brackets; or nothing. */
  private static String unitIn(List<FileRow> title) {
    List<String> words =
        title.stream()
            .flatMap(line -> line.texts().stream())
            .flatMap(text -> HeaderText.words(text).stream())
            .toList();
    return words.stream().anyMatch(HeaderUnit.HOURS::isSpelt)
        ? ""
        : words.stream()
            .filter(word -> HeaderUnit.MINUTES.isSpelt(word) || CYCLES.contains(word))
            .findFirst()
            .map(word -> " (" + word + ")")
            .orElse("");
  }

  private static Map<Integer, String> monthsIn(FileRow line) {
    Map<Integer, String> months = new TreeMap<>();
    for (int position = 0; position < line.cells().size(); position++) {
      Optional<YearMonth> month = CellReader.monthIn(line.cell(position));
      if (month.isPresent()) {
        months.put(position, month.get().toString());
      }
    }
    // Several days of one month are no months.
    return Set.copyOf(months.values()).size() == months.size() ? months : Map.of();
  }

  /** Beside a column of ages the two hold counts, and otherwise ages. */
  private static Optional<TableFile> outcomesAcross(TableFile file, ColumnLayout layout) {
    Optional<FileColumn> failures = numbersUnder(layout, FAILURES);
    Optional<FileColumn> survivors = numbersUnder(layout, SURVIVORS);
    if (failures.isEmpty() || survivors.isEmpty()) {
      return Optional.empty();
    }
    Map<Integer, String> labels =
        new TreeMap<>(Map.of(failures.get().position(), "F", survivors.get().position(), "S"));
    if (!HeaderUnit.namedIn(HeaderText.words(failures.get().header().qualifier()))
        .orElse(HeaderUnit.HOURS)
        .equals(
            HeaderUnit.namedIn(HeaderText.words(survivors.get().header().qualifier()))
                .orElse(HeaderUnit.HOURS))) {
      throw TableFile.unreadable(
          "file_twoUnits", failures.get().header().whole(), survivors.get().header().whole());
    }
    int ages = layout.position(layout.kind().column("hours"));
    String cells =
        ages >= 0 && !labels.containsKey(ages)
            ? "count"
            : "hours " + failures.get().header().qualifier();
    return Optional.of(
        new CrossTable(file, layout.headerRow(), labels, List.of("failed", cells.strip())));
  }

  private static Optional<FileColumn> numbersUnder(ColumnLayout layout, Set<String> headers) {
    return layout.columns().stream()
        .filter(column -> headers.contains(column.plainStem()) && column.anyMatch("\\d.*"))
        .findFirst();
  }

  @Override
  public Stream<FileRow> lines() throws IOException {
    return file.lines()
        .filter(
            line -> line.number() == headerRow || (line.number() > headerRow && !isOfCycles(line)))
        .flatMap(
            line ->
                line.number() == headerRow
                    ? Stream.of(row(line, Cell.of(newHeaders.get(0)), Cell.of(newHeaders.get(1))))
                    : labels.entrySet().stream()
                        .filter(label -> holdsValue(line.cell(label.getKey())))
                        .map(
                            label ->
                                row(line, Cell.of(label.getValue()), line.cell(label.getKey()))));
  }

  @Override
  public String description() {
    return file.description()
        + " "
        + Text.of(
            newHeaders.contains("month") ? "import_unfoldedMonths" : "import_unfolded",
            labels.size());
  }

  @Override
  public long roughRows() {
    return file.roughRows();
  }

  /** Such a table may have a row of hours and a row of cycles for each aircraft. */
  private boolean isOfCycles(FileRow line) {
    return newHeaders.contains("month")
        && line.texts().stream().map(Keywords::plain).anyMatch(CYCLES::contains);
  }

  /** A count of 0 is no life, but 0 hours are a month with no flying. */
  private boolean holdsValue(Cell cell) {
    return !cell.isEmpty()
        && !cell.text().matches("[-–—]")
        && !(newHeaders.contains("count") && cell.text().equals("0"));
  }

  /**
   * The two new cells take the place of the first labelled one and the second, so that every row
   * keeps one shape.
   */
  private FileRow row(FileRow line, Cell label, Cell value) {
    Iterator<Cell> added = List.of(label, value).iterator();
    List<Cell> cells = new ArrayList<>();
    for (int position = 0; position < line.cells().size() || added.hasNext(); position++) {
      if (!labels.containsKey(position)) {
        cells.add(line.cell(position));
      } else if (added.hasNext()) {
        cells.add(added.next());
      }
    }
    return new FileRow(line.number(), cells);
  }
}
