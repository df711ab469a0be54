package io.avirel.fielddata.imports.formats;

import io.avirel.fielddata.cells.Cell;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/** Gives a merged range's value to each of its rows, in its first column, during one pass. */
final class MergedRanges {
  /** A range holds {@code width} columns from {@code column} on. */
  record MergedRange(int firstRow, int lastRow, int column, int width) {}

  private record OpenRange(MergedRange range, Cell value) {}

  private final PriorityQueue<MergedRange> ahead =
      new PriorityQueue<>(Comparator.comparingInt(MergedRange::firstRow));
  private final Map<Integer, OpenRange> openByColumn = new HashMap<>();

  /** Call it before the range's first row is filled. */
  void add(MergedRange range) {
    if (range.lastRow() > range.firstRow() && range.column() < Spreadsheet.MAX_COLUMNS) {
      ahead.add(range);
    }
  }

  /** The first column from this one on that no range reaches from a row above. */
  int firstFree(int row, int from) {
    int column = from;
    for (OpenRange open = openByColumn.get(column);
        open != null && open.range().lastRow() >= row;
        open = openByColumn.get(column)) {
      column += open.range().width();
    }
    return column;
  }

  Spreadsheet.SheetRow fill(Spreadsheet.SheetRow row) {
    // A row with nothing of its own is the lower half of a tall record, not a second record.
    boolean hasValues = !row.cells().isEmpty();
    while (!ahead.isEmpty() && ahead.element().firstRow() <= row.number()) {
      MergedRange range = ahead.remove();
      if (range.firstRow() == row.number()) {
        openByColumn.put(range.column(), new OpenRange(range, row.cell(range.column())));
      }
    }
    if (hasValues && !openByColumn.isEmpty()) {
      openByColumn.values().removeIf(open -> open.range().lastRow() < row.number());
      openByColumn.forEach((column, open) -> row.put(column, open.value()));
    }
    return row;
  }
}
