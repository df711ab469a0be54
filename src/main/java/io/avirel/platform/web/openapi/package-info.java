/** What is added to the OpenAPI document after it has been generated from the code. */
@NullMarked
package io.avirel.platform.web.openapi;

import org.jspecify.annotations.NullMarked;
