/** Failures that overlap in time, after Ovcharov. */
@NullMarked
package io.avirel.calc.coincidence;

import org.jspecify.annotations.NullMarked;
