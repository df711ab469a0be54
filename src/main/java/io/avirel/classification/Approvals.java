package io.avirel.classification;

import java.util.List;
import java.util.Map;

/** Knows what was last approved. Reports implement it, since they come after this package. */
public interface Approvals {
  /** By the system's id, for those that are in an approved report. */
  Map<Long, Approval> of(List<SystemSummary> today);
}
