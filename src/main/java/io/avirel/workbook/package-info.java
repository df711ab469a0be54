/** A fleet's whole model as one workbook: written, read, previewed and stored. */
@NullMarked
package io.avirel.workbook;

import org.jspecify.annotations.NullMarked;
