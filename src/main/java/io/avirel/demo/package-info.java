/** The synthetic organisation that {@code --demo} loads. */
@NullMarked
package io.avirel.demo;

import org.jspecify.annotations.NullMarked;
