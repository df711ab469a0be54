/** The history of every record, and the one path by which records change. */
@NullMarked
package io.avirel.audit;

import org.jspecify.annotations.NullMarked;
