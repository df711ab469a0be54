/** The fleet's overview and a system's results, as pages and in the API. */
@NullMarked
package io.avirel.assessment.web;

import org.jspecify.annotations.NullMarked;
