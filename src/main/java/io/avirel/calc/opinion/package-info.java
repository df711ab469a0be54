/**
 * Expert opinion: pairwise comparison of situations, and the fuzzy level of a failure's effect.
 *
 * <p>"Rahulin" and the equation numbers in this package refer to S. V. Rahulin, "Development of the
 * method of classification of functional failures of radio electronic navigation systems based on
 * the theory of fuzzy sets" (in Ukrainian). Filling in skipped pairs, combining experts, and
 * measuring their consistency and consensus are Avirel's own additions to that method; see
 * docs/methods.md.
 */
@NullMarked
package io.avirel.calc.opinion;

import org.jspecify.annotations.NullMarked;
