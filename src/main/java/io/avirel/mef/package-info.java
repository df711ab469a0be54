/** Fault trees in the Open-PSA Model Exchange Format: reading, checking and writing them. */
@NullMarked
package io.avirel.mef;

import org.jspecify.annotations.NullMarked;
