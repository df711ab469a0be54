/** Expert opinion: pairwise comparison and Rahulin's fuzzy level. */
@NullMarked
package io.avirel.calc.opinion;

import org.jspecify.annotations.NullMarked;
