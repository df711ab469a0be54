/** Uploaded fault trees, and mapping one to a system's units. */
@NullMarked
package io.avirel.trees.uploads;

import org.jspecify.annotations.NullMarked;
