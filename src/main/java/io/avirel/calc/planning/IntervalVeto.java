package io.avirel.calc.planning;

import java.util.Map;

/**
 * A rule on a plan's check intervals that is not one of its limits, such as raising no new finding.
 */
public interface IntervalVeto {
  IntervalVeto NONE = intervals -> false;

  /**
   * Whether no plan may have these intervals.
   *
   * @param intervals by type id, for a group of types that shares no system with any other type; a
   *     type that is absent keeps its units' own
   */
  boolean rejects(Map<String, Integer> intervals);
}
