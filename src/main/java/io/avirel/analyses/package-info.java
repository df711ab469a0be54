/**
 * The companion models as saved analyses, which share one way of being stored, shown and reported.
 */
@NullMarked
package io.avirel.analyses;

import org.jspecify.annotations.NullMarked;
