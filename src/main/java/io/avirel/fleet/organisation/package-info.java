/** What holds for the whole organisation: its name and its currency. */
@NullMarked
package io.avirel.fleet.organisation;

import org.jspecify.annotations.NullMarked;
