/**
 * Failures that overlap in time, after V. E. Ovcharov, "Estimating the probability of simultaneous
 * failures" (in Russian).
 */
@NullMarked
package io.avirel.calc.coincidence;

import org.jspecify.annotations.NullMarked;
