/**
 * The outage of a channel as a discrete Markov chain, after V. E. Emelyanov and V. A. Ivanenko,
 * "Assessment of time of the break in functioning of the ATC radio aids channel". See
 * docs/analyses.md for the misprints that are corrected here.
 */
@NullMarked
package io.avirel.calc.markov;

import org.jspecify.annotations.NullMarked;
