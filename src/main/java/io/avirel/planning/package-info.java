/** Scenarios: questions about the cheapest safe maintenance plan. */
@NullMarked
package io.avirel.planning;

import org.jspecify.annotations.NullMarked;
