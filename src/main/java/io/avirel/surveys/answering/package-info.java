/** A survey as its participants see it. */
@NullMarked
package io.avirel.surveys.answering;

import org.jspecify.annotations.NullMarked;
