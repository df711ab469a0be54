package io.avirel.imports;

import io.avirel.records.Cell;
import java.util.List;

/** A row of a file, numbered as a spreadsheet would number it. */
record Line(int number, List<Cell> cells) {
  static final int MAX_CELLS = 500;

  Cell cell(int position) {
    return position >= 0 && position < cells.size() ? cells.get(position) : Cell.EMPTY;
  }

  boolean isEmpty() {
    return cells.stream().allMatch(Cell::isEmpty);
  }

  List<String> texts() {
    return cells.stream().map(Cell::text).toList();
  }
}
