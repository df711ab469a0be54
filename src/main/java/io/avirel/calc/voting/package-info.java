/**
 * Redundant sources that vote on whether something has happened.
 *
 * <p>The model follows a Bulgarian paper on majority voting among on-board sources of information,
 * to which the equation numbers refer. Our copy shows neither its title nor its authors. See
 * docs/analyses.md.
 */
@NullMarked
package io.avirel.calc.voting;

import org.jspecify.annotations.NullMarked;
