package io.avirel.imports;

import static java.util.stream.Collectors.joining;

import io.avirel.database.Refusal;
import io.avirel.records.UnreadableCell;
import io.avirel.text.Text;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds, and what is wrong with it.
 *
 * @param rows the first of the {@code total} rows that could be read
 * @param repeats rows that are the same as an earlier one, and count once
 * @param doubts what the user must settle
 * @param skippedRows rows of totals, units or repeated headers
 * @param counts null while there are problems
 */
public record Preview(
    List<Map<String, @Nullable Object>> rows,
    long total,
    long repeats,
    List<Problem> problems,
    long problemCount,
    List<UnreadableCell.Doubt> doubts,
    List<Integer> skippedRows,
    String readAs,
    List<String> headers,
    Map<String, Integer> positions,
    @Nullable Counts counts) {
  /** {@code column} is our name for it, or empty for the whole row. */
  public record Problem(int row, String column, String message) {}

  /** What storing does. */
  public record Counts(long added, long updated, long unchanged) {}

  public boolean asks(String doubt) {
    return doubts.contains(UnreadableCell.Doubt.valueOf(doubt));
  }

  public String skipped() {
    return Refusal.someOf(skippedRows.stream().map(String::valueOf).toList());
  }

  /** The first problems in one sentence. */
  String complaint() {
    return Text.of(
        "import_refused",
        problemCount,
        problems.stream()
            .limit(3)
            .map(
                problem ->
                    Text.of("import_problemAt", problem.row(), problem.column(), problem.message()))
            .collect(joining(" ")));
  }
}
