/** Background work, queued in a table. */
@NullMarked
package io.avirel.platform.jobs;

import org.jspecify.annotations.NullMarked;
