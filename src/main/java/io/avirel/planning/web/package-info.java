/** The planning pages and API. */
@NullMarked
package io.avirel.planning.web;

import org.jspecify.annotations.NullMarked;
