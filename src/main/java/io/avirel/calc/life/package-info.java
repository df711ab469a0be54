/** Reliability statistics from times to failure and removal counts. */
@NullMarked
package io.avirel.calc.life;

import org.jspecify.annotations.NullMarked;
