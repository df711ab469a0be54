package io.avirel.platform.text;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.avirel.calc.InvalidModelException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts the calculations' refusals into the reader's language. They are English, since the
 * mathematics knows no bundle, and each is recognised by the English text of its key.
 */
public final class ModelRefusals {
  private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");
  private static final Map<String, Pattern> ENGLISH =
      Language.ENGLISH.during(
          () ->
              Text.keysStartingWith("refusal_")
                  .collect(toMap(key -> key, key -> patternOf(Text.of(key)))));

  private ModelRefusals() {}

  /** The field's path and the cause. */
  public static String messageOf(InvalidModelException refusal) {
    String message = String.valueOf(refusal.getMessage());
    if (Language.current() == Language.ENGLISH) {
      return message;
    }
    return ENGLISH.entrySet().stream()
        .flatMap(
            known ->
                translated(known.getKey(), known.getValue().matcher(message.replace('\'', '’')))
                    .stream())
        .findFirst()
        .orElse(message);
  }

  public static String reasonOf(InvalidModelException refusal) {
    return messageOf(refusal).replaceFirst("^\\S+: ", "");
  }

  private static Optional<String> translated(String key, Matcher match) {
    return match.matches()
        ? Optional.of(
            match.group(1)
                + ": "
                + Text.of(
                    key,
                    IntStream.rangeClosed(2, match.groupCount()).mapToObj(match::group).toArray()))
        : Optional.empty();
  }

  private static Pattern patternOf(String text) {
    return Pattern.compile(
        Stream.of(ARGUMENT.split(text, -1))
            .map(Pattern::quote)
            .collect(joining("(.*?)", "(.*?): ", "")));
  }
}
