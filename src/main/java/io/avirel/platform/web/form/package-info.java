/** HTML forms: what was typed, its errors, and binding it to a Java record. */
@NullMarked
package io.avirel.platform.web.form;

import org.jspecify.annotations.NullMarked;
