/** The models as API routes that store nothing. */
@NullMarked
package io.avirel.calculator;

import org.jspecify.annotations.NullMarked;
