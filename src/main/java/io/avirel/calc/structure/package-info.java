/**
 * Failure logic, and the decision diagrams that give its exact probability and its cut sets.
 *
 * <p>{@link Structure} solves a functional failure's {@link Logic}, and {@link Solution} solves a
 * large fault tree given as a {@link Circuit}. Both follow A. Rauzy, "New algorithms for fault
 * trees analysis" (1993).
 */
@NullMarked
package io.avirel.calc.structure;

import org.jspecify.annotations.NullMarked;
