/** Joins effects, surveys and probabilities into each system's class, verdict and indicators. */
@NullMarked
package io.avirel.classification;

import org.jspecify.annotations.NullMarked;
