/** Reports and their drafts. */
@NullMarked
package io.avirel.reports;

import org.jspecify.annotations.NullMarked;
