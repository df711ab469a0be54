/** Which column of a file holds which of ours, judged by its header and its first values. */
@NullMarked
package io.avirel.fielddata.imports.headers;

import org.jspecify.annotations.NullMarked;
