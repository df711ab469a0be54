/** The database server, and the shapes and rules that all stored records share. */
@NullMarked
package io.avirel.database;

import org.jspecify.annotations.NullMarked;
