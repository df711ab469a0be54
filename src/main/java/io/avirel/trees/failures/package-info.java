/** A functional failure as a fault tree: importance and export. */
@NullMarked
package io.avirel.trees.failures;

import org.jspecify.annotations.NullMarked;
