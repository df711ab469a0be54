/** Common causes, which fail several units at once. */
@NullMarked
package io.avirel.systems.causes;

import org.jspecify.annotations.NullMarked;
