package io.avirel.fielddata.imports.files;

import java.util.List;
import java.util.regex.Pattern;

/** Refuses a quoted cell that has swallowed the records below it, during one pass over a file. */
final class StrayQuotes {
  private static final Pattern LETTERS = Pattern.compile("\\p{L}+");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final String separator;
  private int previousWidth;

  StrayQuotes(char separator) {
    this.separator = String.valueOf(separator);
  }

  FileRow checked(FileRow row) {
    for (int position = 0; position < row.cells().size(); position++) {
      String text = row.cell(position).text();
      if (text.indexOf('\n') >= 0 && text.contains(separator)) {
        check(row, position, text.lines().toList());
      }
    }
    if (row.cells().size() > 1) {
      previousWidth = row.cells().size();
    }
    return row;
  }

  private void check(FileRow row, int position, List<String> lines) {
    int last = lines.size() - 1;
    for (int index = 1; index <= last; index++) {
      // The cells after the closing mark belong to the last line.
      int cellsAfter = index == last ? row.cells().size() - 1 - position : 0;
      if (looksLikeRecord(lines.get(index), cellsAfter, row, position)) {
        throw TableFile.unreadable(
            "file_strayQuote", row.number(), row.number() + 1, row.number() + last);
      }
    }
  }

  /** It is as wide as a record, and starts as the row with the quotation mark does. */
  private boolean looksLikeRecord(String line, int cellsAfter, FileRow row, int position) {
    String[] fields = line.split(Pattern.quote(separator), FileRow.MAX_CELLS);
    int width = fields.length + cellsAfter;
    int expected = previousWidth == 0 ? row.cells().size() : previousWidth;
    if (fields.length < 2 || width < Math.min(expected, row.cells().size())) {
      return false;
    }
    int compared = 0;
    int alike = 0;
    boolean codeAlike = false;
    for (int index = 0; index < Math.min(position, fields.length); index++) {
      String shape = shape(fields[index].strip());
      if (!shape.isEmpty() && !row.cell(index).isEmpty()) {
        compared++;
        if (shape.equals(shape(row.cell(index).text()))) {
          alike++;
          codeAlike |= !shape.replace("a", "").isBlank();
        }
      }
    }
    // Prose has a space after its commas.
    boolean isTabular = width == expected && !line.contains(separator + " ");
    return 2 * alike >= compared && (codeAlike || isTabular);
  }

  /** 2026-05-14 is 9-9-9, and XX-AAA is a-a. */
  private static String shape(String text) {
    return DIGITS.matcher(LETTERS.matcher(text).replaceAll("a")).replaceAll("9");
  }
}
