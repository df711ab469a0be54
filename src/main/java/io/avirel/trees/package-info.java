/** Uploaded fault trees, and the importance and export of our own functional failures. */
@NullMarked
package io.avirel.trees;

import org.jspecify.annotations.NullMarked;
