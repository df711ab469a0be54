/** Tables as CSV and XLSX files to download. */
@NullMarked
package io.avirel.web.sheet;

import org.jspecify.annotations.NullMarked;
