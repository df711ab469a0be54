/** What happens around every request: size limits, the CSRF check, and error pages. */
@NullMarked
package io.avirel.platform.web.filter;

import org.jspecify.annotations.NullMarked;
