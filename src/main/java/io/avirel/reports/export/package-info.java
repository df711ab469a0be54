/** A report as PDF, XLSX and JSON. */
@NullMarked
package io.avirel.reports.export;

import org.jspecify.annotations.NullMarked;
