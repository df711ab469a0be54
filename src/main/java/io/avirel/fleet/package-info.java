/** Fleets: aircraft of one kind, flown alike. */
@NullMarked
package io.avirel.fleet;

import org.jspecify.annotations.NullMarked;
