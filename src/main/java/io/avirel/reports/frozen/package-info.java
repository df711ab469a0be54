/** The stored format of a submitted report, its upgrade steps, and how pages read it. */
@NullMarked
package io.avirel.reports.frozen;

import org.jspecify.annotations.NullMarked;
