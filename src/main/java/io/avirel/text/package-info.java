/** Words and numbers as people read and type them. */
@NullMarked
package io.avirel.text;

import org.jspecify.annotations.NullMarked;
