/** Puts field rates into use, after showing what they would change. */
@NullMarked
package io.avirel.adoption;

import org.jspecify.annotations.NullMarked;
