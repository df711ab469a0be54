/** The grid in which many LRU types are edited at once. */
@NullMarked
package io.avirel.systems.grid;

import org.jspecify.annotations.NullMarked;
