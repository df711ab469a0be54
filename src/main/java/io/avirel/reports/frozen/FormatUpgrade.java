package io.avirel.reports.frozen;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * Rewrites a frozen report's JSON from one format into the next. A step works on JSON alone and
 * calls no live class, so that it still gives the same result when the model has moved on.
 */
interface FormatUpgrade {
  default void upgradeOverview(ObjectNode overview) {}

  default void upgradeSection(ObjectNode section) {}

  /** For the copy of a system's summary that is stored apart, which fleet pages read. */
  default void upgradeSummary(ObjectNode summary) {}
}
