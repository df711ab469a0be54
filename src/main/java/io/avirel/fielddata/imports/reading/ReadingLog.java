package io.avirel.fielddata.imports.reading;

import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.imports.files.ColumnLayout;
import io.avirel.fielddata.imports.files.TableFile;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What reading a file finds. Only the first problems and skipped rows are kept. */
public final class ReadingLog {
  private static final int KEPT = 1_000;

  private final List<ImportPreview.RowProblem> problems = new ArrayList<>();
  private final List<Integer> skippedRows = new ArrayList<>();
  private final Set<UnreadableCellException.Doubt> doubts =
      EnumSet.noneOf(UnreadableCellException.Doubt.class);
  private long problemCount;
  private long rows;
  private long repeats;

  public void problem(int row, String column, UnreadableCellException cause) {
    cause.doubt().ifPresent(doubts::add);
    if (problemCount++ < KEPT) {
      problems.add(new ImportPreview.RowProblem(row, column, cause.getMessage()));
    }
  }

  void skipped(int row) {
    if (skippedRows.size() < KEPT) {
      skippedRows.add(row);
    }
  }

  void countRow(boolean isRepeat) {
    rows++;
    repeats += isRepeat ? 1 : 0;
  }

  public boolean isClean() {
    return problemCount == 0;
  }

  ImportPreview preview(
      TableFile file,
      ColumnLayout layout,
      List<Map<String, @Nullable Object>> firstRows,
      ImportPreview.@Nullable ChangeCounts counts) {
    return new ImportPreview(
        firstRows,
        rows,
        repeats,
        problems,
        problemCount,
        List.copyOf(doubts),
        skippedRows,
        file.description(),
        layout.headers(),
        layout.positions(),
        counts);
  }
}
