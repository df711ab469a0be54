package io.avirel.fielddata.quality;

import io.avirel.fielddata.exposure.CompletePeriod;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.fielddata.matching.DataProblem;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of one fleet's maintenance records.
 *
 * @param complete the months that count; null if none do
 * @param recorded from the first to the last month with hours or a removal, up to today; null with
 *     neither
 */
public record DataQuality(
    CompletePeriod entered,
    @Nullable MonthSpan complete,
    @Nullable MonthSpan recorded,
    List<ProblemGroup> problems,
    MonthGrid grid) {
  /** The problems of one kind: how many there are, and the first of them. */
  public record ProblemGroup(DataProblem.ProblemKind kind, int total, List<DataProblem> listed) {}

  /** The last month of the grid's previous year; null if there are no records that early. */
  public @Nullable YearMonth earlier() {
    return recorded != null && recorded.first().isBefore(grid.months().first())
        ? grid.months().first().minusMonths(1)
        : null;
  }

  /** The same for its next year. */
  public @Nullable YearMonth later() {
    return recorded != null && recorded.last().isAfter(grid.months().last())
        ? grid.months().last().plusMonths(MonthGrid.MONTHS_SHOWN)
        : null;
  }
}
