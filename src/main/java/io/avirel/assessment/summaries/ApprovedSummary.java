package io.avirel.assessment.summaries;

import java.time.Instant;
import java.util.List;

/** A system as it was last approved, and how far today's data has moved from that. */
public record ApprovedSummary(
    long reportId,
    Instant at,
    SystemSummary summary,
    SystemSummary.Shift moved,
    List<FailureChange> failures) {}
