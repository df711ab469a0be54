/** Accounts, their passwords and tokens, and recognising a caller. */
@NullMarked
package io.avirel.admin.accounts;

import org.jspecify.annotations.NullMarked;
