/** The mathematics: plain Java and Commons Math, with no framework and no I/O. */
@NullMarked
package io.avirel.calc;

import org.jspecify.annotations.NullMarked;
