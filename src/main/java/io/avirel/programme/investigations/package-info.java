/** What is done about an alert or a repeat defect, and whether it worked. */
@NullMarked
package io.avirel.programme.investigations;

import org.jspecify.annotations.NullMarked;
