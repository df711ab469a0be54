/** Where an import's records go. */
@NullMarked
package io.avirel.fielddata.imports.storing;

import org.jspecify.annotations.NullMarked;
