/** Charts laid out on the server as SVG, so that they need no script and can be printed. */
@NullMarked
package io.avirel.web.chart;

import org.jspecify.annotations.NullMarked;
