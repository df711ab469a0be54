package io.avirel.fielddata.exposure;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.NavigableSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer has said about the months in which a fleet's removal records are complete.
 *
 * @param from null, like {@code to}, to find that end from the removals
 */
public record CompletePeriod(@Nullable YearMonth from, @Nullable YearMonth to, long version) {
  public static final CompletePeriod UNSET = new CompletePeriod(null, null, 0);

  /**
   * A fleet that goes this many months without any removal is taken to have no records for them.
   */
  private static final int LONGEST_SILENCE = 6;

  /** The months that count. Months still to come never do. */
  Optional<MonthSpan> resolve(NavigableSet<YearMonth> monthsWithRemovals, YearMonth now) {
    YearMonth latest = to == null || to.isAfter(now) ? now : to;
    YearMonth lastRemoval = monthsWithRemovals.floor(latest);
    YearMonth last = to == null ? lastRemoval : latest;
    YearMonth first =
        from == null && lastRemoval != null ? startOfRun(monthsWithRemovals, lastRemoval) : from;
    return first == null || last == null ? Optional.empty() : MonthSpan.between(first, last);
  }

  public boolean entered() {
    return from != null || to != null;
  }

  private static YearMonth startOfRun(NavigableSet<YearMonth> monthsWithRemovals, YearMonth last) {
    YearMonth first = last;
    for (YearMonth earlier : monthsWithRemovals.headSet(last, false).descendingSet()) {
      long silentMonths = ChronoUnit.MONTHS.between(earlier, first) - 1;
      if (silentMonths >= LONGEST_SILENCE) {
        break;
      }
      first = earlier;
    }
    return first;
  }
}
