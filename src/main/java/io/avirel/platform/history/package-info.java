/** Who changed what, and when. */
@NullMarked
package io.avirel.platform.history;

import org.jspecify.annotations.NullMarked;
