/** An engineer's rulings on findings. */
@NullMarked
package io.avirel.assessment.rulings;

import org.jspecify.annotations.NullMarked;
