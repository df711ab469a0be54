/** Spares pools, and the operating cost of a maintenance plan. */
@NullMarked
package io.avirel.calc.economy;

import org.jspecify.annotations.NullMarked;
