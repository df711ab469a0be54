package io.avirel.audit;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.text.Numbers;
import io.avirel.text.Text;
import io.avirel.web.Field;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One change: who made it, when, and the record before and after. */
public record HistoryEntry(
    Instant at,
    String actor,
    Action action,
    String kind,
    String name,
    @Nullable JsonNode before,
    @Nullable JsonNode after) {

  /** A field that changed, in words. */
  public record Difference(String label, String before, String after) {}

  public List<Difference> differences() {
    Set<String> fields = new LinkedHashSet<>();
    Stream.of(after, before)
        .filter(Objects::nonNull)
        .forEach(side -> side.fieldNames().forEachRemaining(fields::add));
    return fields.stream()
        .map(field -> new Difference(label(field), valueOf(before, field), valueOf(after, field)))
        .filter(difference -> !difference.before().equals(difference.after()))
        .toList();
  }

  private String label(String field) {
    return Text.find(Field.key(kind, field)).orElse(field);
  }

  private String valueOf(@Nullable JsonNode side, String field) {
    return side == null ? "" : words(field, side.path(field));
  }

  private String words(String field, JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().map(item -> words(field, item)).collect(joining("\n"));
    } else if (value.isObject()) {
      return value
          .propertyStream()
          .filter(part -> !words(field + "." + part.getKey(), part.getValue()).isEmpty())
          .map(
              part ->
                  label(field + "." + part.getKey())
                      + ": "
                      + words(field + "." + part.getKey(), part.getValue()))
          .collect(joining("; "));
    } else if (value.isBoolean()) {
      return Text.of(value.booleanValue() ? "yes" : "no");
    } else if (value.isNumber()) {
      return Numbers.editable(value.doubleValue());
    }
    // A field that holds a constant names the constant's type in "<key>_type".
    String text = value.isTextual() ? value.textValue() : "";
    return Text.find(Field.key(kind, field) + "_type")
        .flatMap(type -> Text.find(type + "_" + text))
        .orElse(text);
  }
}
