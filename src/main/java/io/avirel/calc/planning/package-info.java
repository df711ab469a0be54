/** The cheapest maintenance plan that meets every limit. */
@NullMarked
package io.avirel.calc.planning;

import org.jspecify.annotations.NullMarked;
