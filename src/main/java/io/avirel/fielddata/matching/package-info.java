/**
 * Which flying and which removals count for an LRU type: always those of the same aircraft and
 * months.
 */
@NullMarked
package io.avirel.fielddata.matching;

import org.jspecify.annotations.NullMarked;
