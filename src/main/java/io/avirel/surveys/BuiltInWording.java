package io.avirel.surveys;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.platform.text.Language;
import io.avirel.platform.text.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Translates the situations and terms that Avirel offers. A survey stores them as its author saw
 * them, and whatever the author wrote or changed stays as it is.
 */
public final class BuiltInWording {
  private static final Map<Language, List<String>> LINES =
      Stream.of(Language.values())
          .collect(toMap(language -> language, language -> language.during(BuiltInWording::lines)));

  private BuiltInWording() {}

  public static String forReader(String text) {
    return LINES.values().stream()
        .map(lines -> lines.indexOf(text))
        .filter(index -> index >= 0)
        .findFirst()
        .map(requireNonNull(LINES.get(Language.current()))::get)
        .orElse(text);
  }

  private static List<String> lines() {
    return Stream.concat(
            Stream.of("survey_usualTerms"),
            SituationClass.limited().stream().map(severity -> "survey_template_" + severity))
        .flatMap(key -> Text.of(key).lines())
        .toList();
  }
}
