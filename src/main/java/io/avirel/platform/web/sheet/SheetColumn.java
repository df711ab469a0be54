package io.avirel.platform.web.sheet;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One column of an export: the key of its header's text, and its value in each row. */
public record SheetColumn<T>(String headerKey, Function<T, @Nullable Object> value) {
  public static <T> SheetColumn<T> column(String headerKey, Function<T, @Nullable Object> value) {
    return new SheetColumn<>(headerKey, value);
  }
}
