/** The stored format of a submitted report, and nothing else. */
@NullMarked
package io.avirel.reports.frozen;

import org.jspecify.annotations.NullMarked;
