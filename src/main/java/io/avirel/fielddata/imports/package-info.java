/** An import's steps, from upload through preview to storing or undoing. */
@NullMarked
package io.avirel.fielddata.imports;

import org.jspecify.annotations.NullMarked;
