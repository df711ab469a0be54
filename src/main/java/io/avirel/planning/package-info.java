/** Scenarios: the search for the cheapest safe plan, and adopting it. */
@NullMarked
package io.avirel.planning;

import org.jspecify.annotations.NullMarked;
