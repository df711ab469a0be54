/** Rows of cells as records, with the problems found in them. */
@NullMarked
package io.avirel.fielddata.imports.reading;

import org.jspecify.annotations.NullMarked;
