/** Solving a fault tree within bounds of time and memory. */
@NullMarked
package io.avirel.trees.solving;

import org.jspecify.annotations.NullMarked;
