package io.avirel.platform.web.form;

import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import java.util.List;
import java.util.function.Function;

/** One choice in a list, with a line of explanation where it needs one. */
public record Option(String value, String label, String help) {
  public static Option of(Object value, String label) {
    return new Option(value.toString(), label, "");
  }

  public static List<Option> of(Enum<?>[] constants) {
    return of(List.of(constants));
  }

  public static List<Option> of(List<? extends Enum<?>> constants) {
    return constants.stream()
        .map(
            constant ->
                new Option(
                    constant.name(),
                    Text.label(constant),
                    Text.find(Text.key(constant) + "_help").orElse("")))
        .toList();
  }

  public static <T> List<Option> of(List<Stored<T>> records, Function<T, String> label) {
    return records.stream().map(stored -> of(stored.id(), label.apply(stored.data()))).toList();
  }
}
