/**
 * What a fleet uses where nothing else is said: its default times and costs, and its names for ATA
 * codes.
 */
@NullMarked
package io.avirel.fleet.defaults;

import org.jspecify.annotations.NullMarked;
