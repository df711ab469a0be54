/** The embedded PostgreSQL server. */
@NullMarked
package io.avirel.platform.postgres;

import org.jspecify.annotations.NullMarked;
