/** Reports: drafted, frozen, reviewed and approved. */
@NullMarked
package io.avirel.reports;

import org.jspecify.annotations.NullMarked;
