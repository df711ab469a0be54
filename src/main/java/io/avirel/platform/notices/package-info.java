/** What waits for the person who is logged in, shown where they land. */
@NullMarked
package io.avirel.platform.notices;

import org.jspecify.annotations.NullMarked;
