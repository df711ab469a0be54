/** The inputs of each kind of analysis, and how they are solved. */
@NullMarked
package io.avirel.analyses.models;

import org.jspecify.annotations.NullMarked;
