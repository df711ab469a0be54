/** How complete and consistent one fleet's maintenance records are. */
@NullMarked
package io.avirel.fielddata.quality;

import org.jspecify.annotations.NullMarked;
