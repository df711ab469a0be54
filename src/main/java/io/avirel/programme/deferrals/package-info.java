/** How deferrals stand at the end of a month, and how long they really last. */
@NullMarked
package io.avirel.programme.deferrals;

import org.jspecify.annotations.NullMarked;
