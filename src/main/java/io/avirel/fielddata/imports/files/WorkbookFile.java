package io.avirel.fielddata.imports.files;

import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook. */
record WorkbookFile(Path file, String sheet, int sheets, long roughRows) implements TableFile {
  private static final int MAX_SHEETS = 50;
  private static final int XML_BYTES_A_ROW = 350;
  private static final int DAYS_FROM_1900_TO_1904 = 1_462;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]|general");

  /** Takes the named sheet, or the only one that has this kind's headers. */
  static WorkbookFile open(Path file, RecordKind kind, @Nullable String wanted) {
    try {
      long rows = WorkbookGuard.check(file) / XML_BYTES_A_ROW;
      List<String> names;
      try (ReadableWorkbook workbook = workbook(file)) {
        names =
            workbook
                .getSheets()
                .filter(one -> one.getVisibility() == SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .limit(MAX_SHEETS)
                .toList();
      }
      List<WorkbookFile> fitting = new ArrayList<>();
      for (String name : names) {
        WorkbookFile candidate = new WorkbookFile(file, name, names.size(), rows);
        if (wanted == null
            ? names.size() == 1 || ColumnLayout.find(candidate, kind).lacking().isEmpty()
            : wanted.equals(name)) {
          fitting.add(candidate);
        }
      }
      if (fitting.size() != 1) {
        throw TableFile.unreadable("file_whichSheet", String.join(", ", names));
      }
      return fitting.get(0);
    } catch (IOException | RuntimeException failure) {
      throw damaged(failure);
    }
  }

  @Override
  public Stream<FileRow> lines() throws IOException {
    ReadableWorkbook workbook = workbook(file);
    Iterator<Row> rows = workbook.findSheet(sheet).orElseThrow().openStream().iterator();
    return Stream.generate(() -> next(rows, workbook.isDate1904()))
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .onClose(
            () -> {
              try {
                workbook.close();
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
  }

  @Override
  public String description() {
    return Text.of("file_workbook", sheet, sheets);
  }

  private static ReadableWorkbook workbook(Path file) throws IOException {
    return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
  }

  private static Optional<FileRow> next(Iterator<Row> rows, boolean from1904) {
    try {
      if (!rows.hasNext()) {
        return Optional.empty();
      }
      Row row = rows.next();
      return Optional.of(
          new FileRow(
              row.getRowNum(),
              row.stream().limit(FileRow.MAX_CELLS).map(cell -> convert(cell, from1904)).toList()));
    } catch (RuntimeException failure) {
      throw damaged(failure);
    }
  }

  private static Cell convert(org.dhatim.fastexcel.reader.@Nullable Cell cell, boolean from1904) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return Cell.EMPTY;
    } else if (cell.getType() == CellType.ERROR
        || (cell.getType() == CellType.FORMULA && cell.getValue() == null)) {
      return new Cell(
          requireNonNullElse(cell.getRawValue(), "=" + cell.getFormula()), Cell.Content.ERROR);
    }
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      return Cell.of(cell.getText());
    }
    // A spreadsheet shows fifteen digits, and stores the noise after them.
    BigDecimal number = stored.round(new MathContext(15)).stripTrailingZeros();
    if (Math.abs(number.precision() - number.scale()) > 15) {
      return new Cell(number.toString(), Cell.Content.NUMBER);
    }
    String format =
        LITERALS
            .matcher(requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
            .replaceAll("");
    if (format.contains("y") || format.contains("d")) {
      return new Cell(
          number.add(BigDecimal.valueOf(from1904 ? DAYS_FROM_1900_TO_1904 : 0)).toPlainString(),
          Cell.Content.DATE);
    } else if (format.contains(":")) {
      return new Cell(number.toPlainString(), Cell.Content.DURATION);
    }
    // A format of zeros alone shows 7700 as 007700.
    String digits = number.toPlainString();
    int zeros =
        format.matches("0+") && digits.matches("\\d+")
            ? Math.max(0, format.length() - digits.length())
            : 0;
    return new Cell("0".repeat(zeros) + digits, Cell.Content.NUMBER);
  }

  private static RefusedException damaged(Exception failure) {
    return failure instanceof RefusedException refused
        ? refused
        : TableFile.unreadable("file_damaged");
  }
}
