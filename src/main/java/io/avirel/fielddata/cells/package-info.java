/** Reading one cell of a file or a form as a date, a number or a keyword. */
@NullMarked
package io.avirel.fielddata.cells;

import org.jspecify.annotations.NullMarked;
