/** Each LRU type's reliability, from the maintenance records. */
@NullMarked
package io.avirel.fielddata.statistics;

import org.jspecify.annotations.NullMarked;
