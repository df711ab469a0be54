/** Reliability statistics and alerts from the organisation's records. */
@NullMarked
package io.avirel.field;

import org.jspecify.annotations.NullMarked;
