package io.avirel.assessment.summaries;

import java.util.List;
import java.util.Map;

/** Knows what was last approved. Reports implement it, since they come after this package. */
public interface ApprovedSummaries {
  /** By the system's id, for those that are in an approved report. */
  Map<Long, ApprovedSummary> of(List<SystemSummary> today);
}
