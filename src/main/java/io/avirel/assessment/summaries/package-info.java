/**
 * Each system's results as lists show them, stored and kept current, and the fleet table's columns.
 */
@NullMarked
package io.avirel.assessment.summaries;

import org.jspecify.annotations.NullMarked;
