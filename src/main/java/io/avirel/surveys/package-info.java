/** Surveys on a failure's class: their questions, stored answers and outcome. */
@NullMarked
package io.avirel.surveys;

import org.jspecify.annotations.NullMarked;
