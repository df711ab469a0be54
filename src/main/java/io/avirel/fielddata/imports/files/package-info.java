/** Text files and workbooks as rows of cells, and finding their header. */
@NullMarked
package io.avirel.fielddata.imports.files;

import org.jspecify.annotations.NullMarked;
