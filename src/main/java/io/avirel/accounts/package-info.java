/** Who may log in, and how they prove it. */
@NullMarked
package io.avirel.accounts;

import org.jspecify.annotations.NullMarked;
