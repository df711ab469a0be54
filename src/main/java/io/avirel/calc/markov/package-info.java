/** Outage of a channel as a discrete Markov chain, after Emelyanov and Ivanenko. */
@NullMarked
package io.avirel.calc.markov;

import org.jspecify.annotations.NullMarked;
