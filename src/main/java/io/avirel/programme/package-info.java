/** The monthly reliability programme: a fleet's month put together, and its levels fixed. */
@NullMarked
package io.avirel.programme;

import org.jspecify.annotations.NullMarked;
