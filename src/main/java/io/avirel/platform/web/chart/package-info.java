/** Charts, laid out on the server and drawn as SVG. */
@NullMarked
package io.avirel.platform.web.chart;

import org.jspecify.annotations.NullMarked;
