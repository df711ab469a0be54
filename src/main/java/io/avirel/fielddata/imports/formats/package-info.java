/** Spreadsheet formats, each read as sheets of the cells that a spreadsheet would show. */
@NullMarked
package io.avirel.fielddata.imports.formats;

import org.jspecify.annotations.NullMarked;
