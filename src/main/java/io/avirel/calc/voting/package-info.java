/** Sources that vote on whether something has happened. */
@NullMarked
package io.avirel.calc.voting;

import org.jspecify.annotations.NullMarked;
