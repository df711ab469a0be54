/** The reliability pages, API and exports. */
@NullMarked
package io.avirel.fielddata.statistics.web;

import org.jspecify.annotations.NullMarked;
