/** Fleets, their certification bases, and the catalogue of LRU types. */
@NullMarked
package io.avirel.fleet;

import org.jspecify.annotations.NullMarked;
