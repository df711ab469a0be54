/**
 * Spares pools, and the operating cost of a maintenance plan.
 *
 * <p>The indicator PSEZ is that of S. V. Rahulin, "Development of the method of classification of
 * functional failures of radio electronic navigation systems based on the theory of fuzzy sets".
 * The formulas for it and for the repair strategies are Avirel's own; see docs/methods.md.
 */
@NullMarked
package io.avirel.calc.economy;

import org.jspecify.annotations.NullMarked;
