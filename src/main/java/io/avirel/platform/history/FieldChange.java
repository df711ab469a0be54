package io.avirel.platform.history;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.avirel.platform.text.Money;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.form.FormField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One field of a record of some {@code kind}, before and after. Its words come from that kind's
 * texts.
 */
public record FieldChange(String kind, String field, JsonNode was, JsonNode is) {
  /** The fields that read differently; an absent side has none. */
  public static List<FieldChange> between(
      String kind, @Nullable JsonNode before, @Nullable JsonNode after) {
    Set<String> fields = new LinkedHashSet<>();
    Stream.of(after, before)
        .filter(Objects::nonNull)
        .forEach(side -> side.fieldNames().forEachRemaining(fields::add));
    return fields.stream()
        .map(field -> new FieldChange(kind, field, valueOf(before, field), valueOf(after, field)))
        .filter(FieldChange::differs)
        .toList();
  }

  public String label() {
    return labelOf(field);
  }

  public String unit() {
    return Money.inUnit(Text.find(FormField.key(kind, field) + "_unit").orElse(""));
  }

  public String before() {
    return words(field, was);
  }

  public String after() {
    return words(field, is);
  }

  /** Numbers may differ in a digit that is not shown. */
  private boolean differs() {
    return (was.isNumber() && is.isNumber())
        ? Double.compare(was.doubleValue(), is.doubleValue()) != 0
        : !before().equals(after());
  }

  private static JsonNode valueOf(@Nullable JsonNode side, String field) {
    return side == null || !side.has(field) ? NullNode.getInstance() : side.get(field);
  }

  private String labelOf(String path) {
    return Text.find(FormField.key(kind, path)).or(() -> Text.find("record_" + path)).orElse(path);
  }

  private String words(String path, JsonNode value) {
    if (value.isArray()) {
      return value.valueStream().map(item -> words(path, item)).collect(joining("\n"));
    } else if (value.isObject()) {
      return value
          .propertyStream()
          .filter(part -> !words(path + "." + part.getKey(), part.getValue()).isEmpty())
          .map(
              part ->
                  labelOf(path + "." + part.getKey())
                      + ": "
                      + words(path + "." + part.getKey(), part.getValue()))
          .collect(joining("; "));
    } else if (value.isBoolean()) {
      return Text.of(value.booleanValue() ? "yes" : "no");
    } else if (value.isNumber()) {
      return Numbers.entered(value.doubleValue());
    }
    // A field that holds a constant names the constant's type in "<key>_type".
    String text = value.isTextual() ? value.textValue() : "";
    return Text.find(FormField.key(kind, path) + "_type")
        .flatMap(type -> Text.find(type + "_" + text))
        .orElse(text);
  }
}
