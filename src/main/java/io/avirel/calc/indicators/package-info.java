/**
 * Failure probabilities across the check cycle, and the technical efficiency indicators.
 *
 * <p>The indicators RE, KG, KOG and KTV and the classes of situation are those of S. V. Rahulin,
 * "Development of the method of classification of functional failures of radio electronic
 * navigation systems based on the theory of fuzzy sets". That paper gives no expressions for the
 * indicators. All formulas here are Avirel's own; see docs/methods.md.
 */
@NullMarked
package io.avirel.calc.indicators;

import org.jspecify.annotations.NullMarked;
