/** The interface's languages and texts, and numbers as people read and type them. */
@NullMarked
package io.avirel.platform.text;

import org.jspecify.annotations.NullMarked;
