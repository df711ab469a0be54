/** Submitting, commenting on, approving and returning a report. */
@NullMarked
package io.avirel.reports.review;

import org.jspecify.annotations.NullMarked;
