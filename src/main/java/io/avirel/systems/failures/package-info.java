/** Functional failures, with their effects by flight phase. */
@NullMarked
package io.avirel.systems.failures;

import org.jspecify.annotations.NullMarked;
