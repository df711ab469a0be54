/** What every page and API route shares: forms, lists, errors and request guards. */
@NullMarked
package io.avirel.web;

import org.jspecify.annotations.NullMarked;
