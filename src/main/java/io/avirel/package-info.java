/** Start-up. Each feature is a package of its own; docs/architecture.md gives their order. */
@NullMarked
package io.avirel;

import org.jspecify.annotations.NullMarked;
