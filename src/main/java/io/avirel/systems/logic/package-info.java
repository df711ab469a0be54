/** Failure logic: what it may name, and how it is stored, edited and drawn. */
@NullMarked
package io.avirel.systems.logic;

import org.jspecify.annotations.NullMarked;
