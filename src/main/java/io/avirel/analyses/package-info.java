/** Saved analyses with the companion models. */
@NullMarked
package io.avirel.analyses;

import org.jspecify.annotations.NullMarked;
