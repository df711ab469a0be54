/** The outbox, and sending from it. */
@NullMarked
package io.avirel.platform.mail;

import org.jspecify.annotations.NullMarked;
