/** The OpenAPI document's schema names and descriptions. */
@NullMarked
package io.avirel.platform.web.openapi;

import org.jspecify.annotations.NullMarked;
