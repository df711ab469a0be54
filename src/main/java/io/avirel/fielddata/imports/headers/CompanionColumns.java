package io.avirel.fielddata.imports.headers;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.HeaderText;
import io.avirel.fielddata.cells.HeaderUnit;
import io.avirel.fielddata.cells.RecordColumn;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the second column of a value that a file writes in two: the year beside a month, or the
 * minutes beside hours.
 */
public final class CompanionColumns {
  private static final Set<String> YEAR_HEADERS = Set.of("year", "yr", "yyyy", "рік", "год");

  private CompanionColumns() {}

  public static Optional<FileColumn> of(
      RecordColumn ours, FileColumn main, List<FileColumn> columns) {
    Stream<FileColumn> others =
        columns.stream().filter(column -> column.position() != main.position());
    return switch (ours.type()) {
      case MONTH ->
          main.anyMatch("\\d\\d?|\\p{L}+\\.?")
              ? others.filter(column -> YEAR_HEADERS.contains(column.plainStem())).findFirst()
              : Optional.empty();
      // Beside hours with a fraction, or from 60 on, the minutes are the same time again.
      case HOURS ->
          main.allMatch("\\d+")
              ? others
                  .filter(column -> isMinutesOf(main, column) && column.allMatch("[0-5]?\\d"))
                  .findFirst()
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  /** The two cells as one, such as 2026-5 or 4120:35. */
  public static Cell join(RecordColumn ours, Cell main, Cell companion) {
    if (companion.isEmpty() || main.content() == Cell.Content.ERROR) {
      return main;
    } else if (ours.type() == RecordColumn.ColumnType.MONTH) {
      String year = companion.text().length() == 2 ? "20" + companion.text() : companion.text();
      return main.isEmpty()
          ? main
          : Cell.of(main.text() + (main.text().endsWith(".") ? " " : "/") + year);
    }
    return Cell.of(
        (main.isEmpty() ? "0" : main.text())
            + (companion.text().length() == 1 ? ":0" : ":")
            + companion.text());
  }

  private static boolean isMinutesOf(FileColumn hours, FileColumn column) {
    List<String> words = HeaderText.words(column.header().whole());
    List<String> rest = words.stream().filter(word -> !HeaderUnit.MINUTES.isSpelt(word)).toList();
    List<String> hoursRest =
        HeaderText.words(hours.header().whole()).stream()
            .filter(word -> !HeaderUnit.HOURS.isSpelt(word))
            .toList();
    return rest.size() < words.size()
        && (rest.equals(hoursRest)
            || (rest.isEmpty() && column.position() == hours.position() + 1));
  }
}
