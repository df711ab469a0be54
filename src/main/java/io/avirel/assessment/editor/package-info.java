/** The structure editor, which shows a failure's probability while its logic is built. */
@NullMarked
package io.avirel.assessment.editor;

import org.jspecify.annotations.NullMarked;
