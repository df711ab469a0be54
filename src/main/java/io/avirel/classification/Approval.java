package io.avirel.classification;

import java.time.Instant;

/** A system as it was last approved, and how far today's data has moved from that. */
public record Approval(
    long reportId, Instant at, SystemSummary summary, SystemSummary.Shift moved) {}
