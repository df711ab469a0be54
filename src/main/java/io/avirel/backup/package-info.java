/** Backups of the whole database: making, scheduling and restoring them. */
@NullMarked
package io.avirel.backup;

import org.jspecify.annotations.NullMarked;
