/** The people who are asked, their personal links, and the mail to them. */
@NullMarked
package io.avirel.surveys.participants;

import org.jspecify.annotations.NullMarked;
