/** Logging in, by password or single sign-on, and one's own profile. */
@NullMarked
package io.avirel.admin.login;

import org.jspecify.annotations.NullMarked;
