package io.avirel.imports;

import io.avirel.records.UnreadableCell;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What reading a file finds. Only the first problems and skipped rows are kept. */
final class Findings {
  private static final int KEPT = 1_000;

  private final List<Preview.Problem> problems = new ArrayList<>();
  private final List<Integer> skippedRows = new ArrayList<>();
  private final Set<UnreadableCell.Doubt> doubts = EnumSet.noneOf(UnreadableCell.Doubt.class);
  private long problemCount;
  private long rows;
  private long repeats;

  void problem(int row, String column, UnreadableCell cause) {
    cause.doubt().ifPresent(doubts::add);
    if (problemCount++ < KEPT) {
      problems.add(new Preview.Problem(row, column, cause.getMessage()));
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

  boolean isClean() {
    return problemCount == 0;
  }

  Preview preview(
      TableFile file,
      Layout layout,
      List<Map<String, @Nullable Object>> firstRows,
      Preview.@Nullable Counts counts) {
    return new Preview(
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
