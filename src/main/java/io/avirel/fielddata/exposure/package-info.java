/**
 * The maintenance records as the statistics read them: in memory, by fleet, aircraft and LRU type.
 */
@NullMarked
package io.avirel.fielddata.exposure;

import org.jspecify.annotations.NullMarked;
