/** Assembling a report from today's data, and the archive of submitted ones. */
@NullMarked
package io.avirel.reports.contents;

import org.jspecify.annotations.NullMarked;
