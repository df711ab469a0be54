/** Each system's maintenance plan. */
@NullMarked
package io.avirel.systems.plans;

import org.jspecify.annotations.NullMarked;
