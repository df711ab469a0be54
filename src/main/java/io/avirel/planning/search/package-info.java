/** Searching for a scenario's cheapest plan, and adopting it. */
@NullMarked
package io.avirel.planning.search;

import org.jspecify.annotations.NullMarked;
