package io.avirel.calculator;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the lists in a request. */
final class RequestLists {
  private RequestLists() {}

  /** Converts each entry; a refusal names the entry, as in {@code units[2].failureRate}. */
  static <T, R> List<R> convert(
      String field, @Nullable List<T> entries, Function<T, R> conversion) {
    List<T> given = Require.present(field, entries);
    List<R> converted = new ArrayList<>();
    for (int index = 0; index < given.size(); index++) {
      String path = field + "[" + index + "]";
      T entry = Require.present(path, given.get(index));
      converted.add(InvalidModelException.within(path, () -> conversion.apply(entry)));
    }
    return converted;
  }
}
