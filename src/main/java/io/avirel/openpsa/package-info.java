/** Fault trees in the Open-PSA Model Exchange Format, read and written. */
@NullMarked
package io.avirel.openpsa;

import org.jspecify.annotations.NullMarked;
