package io.avirel.platform.web.openapi;

import io.avirel.platform.text.Language;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.api.Api;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the description of each part of the API. The keys and references are explained at the top
 * of openapi/platform.properties.
 */
final class DescriptionLookup {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{(\\w+)(?:\\.(\\w+))?}");
  private static final Pattern UNFILLED_FORM_FIELD = Pattern.compile("\\b(Blank|Empty)\\b");

  /** A generic schema: StoredFleet has the key {@code Stored*}, and wraps {@code Fleet}. */
  private record Wrapper(String key, String wrapped) {}

  private final Function<String, @Nullable String> lines;

  DescriptionLookup(Function<String, @Nullable String> lines) {
    this.lines = lines;
  }

  Optional<String> schema(String name) {
    return line(name)
        .or(() -> wrapper(name).flatMap(wrapper -> line(wrapper.key())))
        .flatMap(
            text -> expand(text, () -> wrapper(name).map(Wrapper::wrapped).flatMap(this::schema)));
  }

  Optional<String> field(String schema, String field) {
    String text =
        line(schema + "." + field)
            .or(() -> wrapper(schema).flatMap(wrapper -> line(wrapper.key() + "." + field)))
            .or(() -> line(schema + ".*"))
            .orElse("${inherited}");
    return expand(text, () -> inherited(schema, field));
  }

  Optional<String> summary(String method, String path) {
    return line(method + belowRoot(path)).flatMap(text -> expand(text, Optional::empty));
  }

  /** The operation's own line, or else that of the nearest path above it that has one. */
  Optional<String> parameter(String method, String path, String name) {
    String scope = belowRoot(path);
    Optional<String> found = line(method + scope + "?" + name);
    while (found.isEmpty() && !scope.isEmpty()) {
      found = line(scope + "?" + name);
      scope = scope.substring(0, scope.lastIndexOf('/'));
    }
    return found.or(() -> line("?" + name)).flatMap(text -> expand(text, Optional::empty));
  }

  private Optional<String> inherited(String schema, String field) {
    return line(schema + "@like")
        .or(() -> wrapper(schema).map(Wrapper::wrapped))
        .flatMap(original -> field(original, field))
        .or(() -> line(schema + "@form").flatMap(prefix -> formField(prefix + "_" + field)));
  }

  private Optional<Wrapper> wrapper(String schema) {
    return IntStream.range(1, schema.length())
        .filter(split -> Character.isUpperCase(schema.charAt(split)))
        .mapToObj(split -> new Wrapper(schema.substring(0, split) + "*", schema.substring(split)))
        .filter(wrapper -> line(wrapper.key()).isPresent())
        .findFirst();
  }

  /** A form's texts as "Label (unit). Help." */
  private Optional<String> formField(String key) {
    String unit =
        english(key + "_unit")
            .map(shown -> " (" + line("@unit." + shown).orElse(shown) + ")")
            .orElse("");
    String help =
        english(key + "_help")
            .map(text -> " " + UNFILLED_FORM_FIELD.matcher(text).replaceAll("Null or absent"))
            .orElse("");
    return english(key).map(label -> asSentence(label + unit) + help);
  }

  /** Empty if a reference leads nowhere, so that the test reports it and no reader sees it. */
  private Optional<String> expand(String text, Supplier<Optional<String>> inherited) {
    StringBuilder expanded = new StringBuilder();
    Matcher reference = REFERENCE.matcher(text);
    while (reference.find()) {
      String name = reference.group(1);
      String field = reference.group(2);
      Optional<String> target;
      if (field != null) {
        target = field(name, field);
      } else {
        target = name.equals("inherited") ? inherited.get() : schema(name);
      }
      if (target.isEmpty()) {
        return Optional.empty();
      }
      reference.appendReplacement(expanded, Matcher.quoteReplacement(target.get()));
    }
    return Optional.of(reference.appendTail(expanded).toString());
  }

  private Optional<String> line(String key) {
    return Optional.ofNullable(lines.apply(key));
  }

  private static Optional<String> english(String key) {
    return Language.ENGLISH.during(() -> Text.find(key));
  }

  private static String asSentence(String label) {
    return label.endsWith("?") ? label : label + ".";
  }

  private static String belowRoot(String path) {
    return path.startsWith(Api.ROOT) ? path.substring(Api.ROOT.length()) : path;
  }
}
