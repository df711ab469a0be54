/** The items of each fleet's minimum equipment list (MEL). */
@NullMarked
package io.avirel.fleet.mel;

import org.jspecify.annotations.NullMarked;
