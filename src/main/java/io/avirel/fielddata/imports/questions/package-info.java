/** What an import asks its user, in place of sending them back to the spreadsheet. */
@NullMarked
package io.avirel.fielddata.imports.questions;

import org.jspecify.annotations.NullMarked;
