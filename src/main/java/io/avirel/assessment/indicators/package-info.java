/** A system's cost, reliability and availability indicators. */
@NullMarked
package io.avirel.assessment.indicators;

import org.jspecify.annotations.NullMarked;
