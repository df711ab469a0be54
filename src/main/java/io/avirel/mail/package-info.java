/** Mail that is queued with the change that causes it, and sent afterwards. */
@NullMarked
package io.avirel.mail;

import org.jspecify.annotations.NullMarked;
