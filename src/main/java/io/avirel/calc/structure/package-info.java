/** Failure logic, and the decision diagrams that give its exact probability and its cut sets. */
@NullMarked
package io.avirel.calc.structure;

import org.jspecify.annotations.NullMarked;
