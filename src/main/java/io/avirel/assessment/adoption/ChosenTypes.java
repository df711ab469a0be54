package io.avirel.assessment.adoption;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameter that names the LRU types whose rates are adopted together. */
public class ChosenTypes {
  @RestQuery @Nullable List<String> types;

  /** It may be repeated, or hold several ids with commas between. */
  List<Long> ids() {
    List<String> ids =
        Stream.ofNullable(types)
            .flatMap(List::stream)
            .flatMap(value -> Stream.of(value.split(",")))
            .map(String::strip)
            .filter(id -> !id.isEmpty())
            .toList();
    if (!ids.stream().allMatch(id -> id.matches("\\d{1,18}"))) {
      throw RefusedException.invalid("types", Text.of("invalid_wholeNumber"));
    }
    return ids.stream().map(Long::valueOf).toList();
  }
}
