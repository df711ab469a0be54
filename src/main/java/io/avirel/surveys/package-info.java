/** Expert surveys, from the invitation to the result that feeds a failure's class. */
@NullMarked
package io.avirel.surveys;

import org.jspecify.annotations.NullMarked;
