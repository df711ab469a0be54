package io.avirel.workbook;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.avirel.assessment.summaries.FailureChange;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import java.util.List;
import java.util.Objects;

/**
 * What storing a workbook does.
 *
 * @param problems with any, nothing is stored; only the first thousand are listed
 * @param verdicts the failures, in any fleet, whose results move; empty while there are problems
 * @param notes what is not read, and how the workbook's fleet differs from this one
 */
public record WorkbookPreview(
    List<RowChange> changes,
    List<SheetProblem> problems,
    List<MovedFailure> verdicts,
    List<String> notes) {

  /** One row that adds or changes a record. */
  public record RowChange(
      String sheet, int row, String record, boolean added, List<CellChange> values) {}

  /** {@code column} is the header, and the rest is in words. */
  public record CellChange(String column, String label, String before, String after) {}

  /** {@code conflict} is whether somebody has changed the record since the download. */
  public record SheetProblem(
      String sheet, int row, String column, String message, boolean conflict) {}

  public record MovedFailure(
      String fleet, long systemId, String system, @JsonUnwrapped FailureChange change) {}

  /** Names this outcome, so that what is stored is what was seen. */
  public String token() {
    return Secrets.digest(
        StoredJson.write(
            List.of(
                changes,
                verdicts.stream()
                    .map(moved -> moved.change().after())
                    .filter(Objects::nonNull)
                    .map(after -> after.name() + after.verdict())
                    .toList())));
  }

  public List<RowChange> edited() {
    return changes.stream().filter(change -> !change.added()).toList();
  }

  public List<RowChange> added() {
    return changes.stream().filter(RowChange::added).toList();
  }

  /** The first problems in one sentence. */
  String complaint() {
    return Text.of(
        "workbook_refused",
        problems.size(),
        problems.stream()
            .limit(3)
            .map(
                problem ->
                    Text.of(
                        "workbook_problemAt",
                        problem.sheet(),
                        problem.row(),
                        problem.column(),
                        problem.message()))
            .collect(joining(" ")));
  }
}
