/** The conventions of the JSON API. */
@NullMarked
package io.avirel.platform.web.api;

import org.jspecify.annotations.NullMarked;
