/** A system's class, verdict and indicators, computed from its inputs. */
@NullMarked
package io.avirel.assessment;

import org.jspecify.annotations.NullMarked;
