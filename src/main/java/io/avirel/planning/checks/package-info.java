/** The checks of a fleet's maintenance programme. */
@NullMarked
package io.avirel.planning.checks;

import org.jspecify.annotations.NullMarked;
