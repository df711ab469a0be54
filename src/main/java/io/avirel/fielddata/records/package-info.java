/** Listing, entering and correcting single maintenance records of any kind. */
@NullMarked
package io.avirel.fielddata.records;

import org.jspecify.annotations.NullMarked;
