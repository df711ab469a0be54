/** Counts and rates month by month, with their alert levels. */
@NullMarked
package io.avirel.programme.figures;

import org.jspecify.annotations.NullMarked;
