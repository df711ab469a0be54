/**
 * Reliability statistics from times to failure and removal counts. How Avirel applies them to field
 * data is in docs/methods.md.
 */
@NullMarked
package io.avirel.calc.life;

import org.jspecify.annotations.NullMarked;
