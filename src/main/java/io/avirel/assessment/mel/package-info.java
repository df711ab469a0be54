/**
 * A fleet's equipment list with the risk of flying under each item, and the linking of units to it.
 */
@NullMarked
package io.avirel.assessment.mel;

import org.jspecify.annotations.NullMarked;
