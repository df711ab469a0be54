package io.avirel.fielddata.imports.files;

import io.avirel.fielddata.cells.Cell;
import java.util.List;

/** A row of a file, numbered as a spreadsheet would number it. */
public record FileRow(int number, List<Cell> cells) {
  static final int MAX_CELLS = 500;

  public Cell cell(int position) {
    return position >= 0 && position < cells.size() ? cells.get(position) : Cell.EMPTY;
  }

  public boolean isEmpty() {
    return cells.stream().allMatch(Cell::isEmpty);
  }

  public List<String> texts() {
    return cells.stream().map(Cell::text).toList();
  }
}
