package io.avirel.platform.text;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/**
 * The interface's words, in the current {@link Language}. Each feature keeps its own in a bundle
 * under frontend/messages.
 */
public final class Text {
  private static final List<String> BUNDLES =
      List.of(
          "common",
          "accounts",
          "fleet",
          "systems",
          "surveys",
          "records",
          "statistics",
          "assessment",
          "analyses",
          "planning",
          "trees",
          "reports",
          "operations",
          "setup",
          "library",
          "workbook",
          "refusals",
          "programme");
  private static final Map<Language, Map<String, String>> PATTERNS =
      Stream.of(Language.values()).collect(toMap(language -> language, Text::load));

  private Text() {}

  /** The text for {@code key}, with {0}, {1} … filled in as by {@link MessageFormat}. */
  public static String of(String key, Object... arguments) {
    String pattern =
        find(key).orElseThrow(() -> new IllegalArgumentException("No text for " + key));
    return arguments.length == 0
        ? pattern
        : new MessageFormat(pattern, Language.current().locale()).format(arguments);
  }

  public static Optional<String> find(String key) {
    return Optional.ofNullable(requireNonNull(PATTERNS.get(Language.current())).get(key));
  }

  static Stream<String> keysStartingWith(String prefix) {
    return requireNonNull(PATTERNS.get(Language.current())).keySet().stream()
        .filter(key -> key.startsWith(prefix));
  }

  public static String label(Enum<?> constant) {
    return of(key(constant));
  }

  public static String key(Enum<?> constant) {
    return constant.getDeclaringClass().getSimpleName() + "_" + constant.name();
  }

  /** A moment to the minute, in UTC as maintenance records are kept. */
  public static String moment(Instant instant) {
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'")
        .format(instant.atOffset(ZoneOffset.UTC));
  }

  private static Map<String, String> load(Language language) {
    Map<String, String> patterns = new HashMap<>();
    for (String name : BUNDLES) {
      ResourceBundle bundle =
          ResourceBundle.getBundle(
              "text." + name, language == Language.ENGLISH ? Locale.ROOT : language.locale());
      for (String key : bundle.keySet()) {
        if (patterns.put(key, bundle.getString(key)) != null) {
          throw new IllegalStateException("Two bundles define " + key);
        }
      }
    }
    return Map.copyOf(patterns);
  }
}
