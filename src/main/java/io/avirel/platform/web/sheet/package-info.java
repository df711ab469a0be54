/** Tables as CSV and XLSX downloads. */
@NullMarked
package io.avirel.platform.web.sheet;

import org.jspecify.annotations.NullMarked;
