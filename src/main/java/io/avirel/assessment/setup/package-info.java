/** What a fleet still lacks, in the order that unlocks the most results. */
@NullMarked
package io.avirel.assessment.setup;

import org.jspecify.annotations.NullMarked;
