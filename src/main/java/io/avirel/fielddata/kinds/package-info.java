/** The kinds of maintenance record that can be imported, each with its columns. */
@NullMarked
package io.avirel.fielddata.kinds;

import org.jspecify.annotations.NullMarked;
