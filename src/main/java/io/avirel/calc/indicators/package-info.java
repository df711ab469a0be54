/** Failure probabilities across the check cycle, and the technical efficiency indicators. */
@NullMarked
package io.avirel.calc.indicators;

import org.jspecify.annotations.NullMarked;
