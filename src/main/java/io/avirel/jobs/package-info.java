/** Long work in the background, with progress and cancelling. The queue is a table. */
@NullMarked
package io.avirel.jobs;

import org.jspecify.annotations.NullMarked;
