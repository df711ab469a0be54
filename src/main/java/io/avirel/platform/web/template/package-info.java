/** What templates can call: texts and number formats. */
@NullMarked
package io.avirel.platform.web.template;

import org.jspecify.annotations.NullMarked;
