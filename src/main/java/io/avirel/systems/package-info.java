/** Avionics systems. Each kind of part that a system has is in a folder of its own. */
@NullMarked
package io.avirel.systems;

import org.jspecify.annotations.NullMarked;
