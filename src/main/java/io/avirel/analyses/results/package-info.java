/** What an analysis gives, in a form that a report can freeze. */
@NullMarked
package io.avirel.analyses.results;

import org.jspecify.annotations.NullMarked;
