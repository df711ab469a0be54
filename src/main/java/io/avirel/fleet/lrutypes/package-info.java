/** Types of line-replaceable unit (LRU): part numbers with their rates and costs. */
@NullMarked
package io.avirel.fleet.lrutypes;

import org.jspecify.annotations.NullMarked;
