/** The base classes of a stored thing's service, pages and API, and the events that they fire. */
@NullMarked
package io.avirel.platform.crud;

import org.jspecify.annotations.NullMarked;
