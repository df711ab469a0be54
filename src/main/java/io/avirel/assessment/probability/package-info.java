/** A failure's probability and cut sets, and the inputs that they still lack. */
@NullMarked
package io.avirel.assessment.probability;

import org.jspecify.annotations.NullMarked;
