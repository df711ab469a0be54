/** Putting an LRU type's field rates into use. */
@NullMarked
package io.avirel.assessment.adoption;

import org.jspecify.annotations.NullMarked;
