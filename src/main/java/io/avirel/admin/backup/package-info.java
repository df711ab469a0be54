/** Backups, their schedule, and restoring. */
@NullMarked
package io.avirel.admin.backup;

import org.jspecify.annotations.NullMarked;
