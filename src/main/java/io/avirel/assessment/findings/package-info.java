/** What needs an engineer's attention in a failure, whatever its probability. */
@NullMarked
package io.avirel.assessment.findings;

import org.jspecify.annotations.NullMarked;
