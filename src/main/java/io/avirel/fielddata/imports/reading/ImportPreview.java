package io.avirel.fielddata.imports.reading;

import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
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
public record ImportPreview(
    List<Map<String, @Nullable Object>> rows,
    long total,
    long repeats,
    List<RowProblem> problems,
    long problemCount,
    List<UnreadableCellException.Doubt> doubts,
    List<Integer> skippedRows,
    String readAs,
    List<String> headers,
    Map<String, Integer> positions,
    @Nullable ChangeCounts counts) {
  /** {@code column} is our name for it, or empty for the whole row. */
  public record RowProblem(int row, String column, String message) {}

  /** What storing does. */
  public record ChangeCounts(long added, long updated, long unchanged) {}

  public boolean asks(String doubt) {
    return doubts.contains(UnreadableCellException.Doubt.valueOf(doubt));
  }

  public String skipped() {
    return RefusedException.someOf(skippedRows.stream().map(String::valueOf).toList());
  }

  /** The first problems in one sentence. */
  public String complaint() {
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
