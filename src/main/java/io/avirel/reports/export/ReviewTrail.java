package io.avirel.reports.export;

import io.avirel.reports.Report;
import io.avirel.reports.review.DecidedExceedance;
import io.avirel.reports.review.ReviewService;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happened around a report's frozen contents.
 *
 * @param previous the version that was returned; null for the first
 * @param jsonDigest the SHA-256 of its JSON download; null for a draft
 */
record ReviewTrail(
    @Nullable Report previous,
    List<DecidedExceedance> decisions,
    List<ReviewService.Comment> comments,
    @Nullable String jsonDigest) {}
