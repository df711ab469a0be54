/** Comparing two reports, and verifying one. */
@NullMarked
package io.avirel.reports.comparison;

import org.jspecify.annotations.NullMarked;
