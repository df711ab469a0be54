package io.avirel.fielddata.cells;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** A month as a query or a form gives it, such as 2026-03. */
public final class TypedMonth {
  private TypedMonth() {}

  /** Null for a blank; anything else that is no month is refused under the name {@code field}. */
  public static @Nullable YearMonth parse(String field, @Nullable String text) {
    if (text == null || text.isBlank()) {
      return null;
    } else if (!text.strip().matches("(19|2[01])\\d\\d-(0[1-9]|1[0-2])")) {
      throw RefusedException.invalid(field, Text.of("cell_month", text));
    }
    return YearMonth.parse(text.strip());
  }
}
