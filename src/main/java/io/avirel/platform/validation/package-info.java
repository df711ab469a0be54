/** Constraints on input, and the exception that tells a user what is wrong. */
@NullMarked
package io.avirel.platform.validation;

import org.jspecify.annotations.NullMarked;
