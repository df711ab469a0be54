/** What every route shares: the browser's request, roles, links and paging. */
@NullMarked
package io.avirel.platform.web;

import org.jspecify.annotations.NullMarked;
