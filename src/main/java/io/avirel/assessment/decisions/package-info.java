/** A failure's class: what the evidence proposes, and what the engineer decides. */
@NullMarked
package io.avirel.assessment.decisions;

import org.jspecify.annotations.NullMarked;
