/** Reads people's CSV and XLSX files into records: all or nothing, and never by guessing. */
@NullMarked
package io.avirel.imports;

import org.jspecify.annotations.NullMarked;
