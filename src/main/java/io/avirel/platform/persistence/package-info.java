/** Versioned rows, the edit lock, plain SQL, stored JSON, and paged lists. */
@NullMarked
package io.avirel.platform.persistence;

import org.jspecify.annotations.NullMarked;
