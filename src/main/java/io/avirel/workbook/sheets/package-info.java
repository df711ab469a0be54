/**
 * The workbook's sheets. Each turns its records into rows with names in place of ids, and a row
 * back into a record.
 */
@NullMarked
package io.avirel.workbook.sheets;

import org.jspecify.annotations.NullMarked;
