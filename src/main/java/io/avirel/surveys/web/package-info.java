/** A survey as engineers see it: pages, API and exports. */
@NullMarked
package io.avirel.surveys.web;

import org.jspecify.annotations.NullMarked;
