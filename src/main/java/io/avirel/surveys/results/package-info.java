/** Counting a survey's answers, and closing its round. */
@NullMarked
package io.avirel.surveys.results;

import org.jspecify.annotations.NullMarked;
