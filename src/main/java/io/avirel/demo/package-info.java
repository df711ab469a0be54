/** A synthetic organisation, entered through the same registers as real data. */
@NullMarked
package io.avirel.demo;

import org.jspecify.annotations.NullMarked;
