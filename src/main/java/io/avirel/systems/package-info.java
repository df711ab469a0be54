/** What engineers enter about a system: its units, conditions, failures, effects and plan. */
@NullMarked
package io.avirel.systems;

import org.jspecify.annotations.NullMarked;
