/** The units installed in a system. */
@NullMarked
package io.avirel.systems.units;

import org.jspecify.annotations.NullMarked;
