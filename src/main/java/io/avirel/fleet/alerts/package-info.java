/** The choices that a fleet's approved reliability programme makes, and its fixed alert levels. */
@NullMarked
package io.avirel.fleet.alerts;

import org.jspecify.annotations.NullMarked;
