/** The programme's pages, charts and API. */
@NullMarked
package io.avirel.programme.web;

import org.jspecify.annotations.NullMarked;
