/** Conditions outside a system, such as icing, that its failures depend on. */
@NullMarked
package io.avirel.systems.conditions;

import org.jspecify.annotations.NullMarked;
