/**
 * The organisation's own records, such as removals: their columns, and how their values are read.
 */
@NullMarked
package io.avirel.records;

import org.jspecify.annotations.NullMarked;
