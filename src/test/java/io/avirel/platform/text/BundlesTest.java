package io.avirel.platform.text;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Keeps all interface text in the bundles. */
class BundlesTest {
  private static final Pattern KEY =
      Pattern.compile("(?:Text\\.of\\(\"(?=\\w+\"[,)])|\\bt:(?!of\\())(\\w+)");

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void everyKeyInUseHasItsText() throws IOException {
    for (String folder : List.of("frontend/templates", "src/main/java")) {
      for (Path file : files(folder)) {
        String source = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "");
        assertThat(
                KEY.matcher(source)
                    .results()
                    .map(match -> match.group(1))
                    .filter(key -> Text.find(key).isEmpty()))
            .as(file.toString())
            .isEmpty();
      }
    }
  }

  @Test
  void templatesHoldNoWordsOfTheirOwn() throws IOException {
    for (Path file : files("frontend/templates")) {
      String markup =
          Files.readString(file)
              .replaceAll("(?s)\\{!.*?!}|\\{\\|.*?\\|}|\\{[^{}]*}", "")
              .replaceAll(
                  "[\\w-]+=\"[^\"]*\"(?<!label=\"[^\"]{1,80}\")(?<!title=\"[^\"]{1,80}\")", "");
      String words =
          Jsoup.parse(markup).text()
              + Jsoup.parse(markup).select("*").stream()
                  .map(tag -> tag.attr("aria-label") + tag.attr("title"))
                  .collect(joining());
      assertThat(words).as(file.toString()).doesNotContainPattern("\\p{L}{2}");
    }
  }

  @Test
  void noTextLosesAnApostropheToMessageFormat() throws IOException {
    for (Path file : files("frontend/messages")) {
      assertThat(Files.readAllLines(file))
          .as(file.toString())
          .noneMatch(line -> line.contains("'"));
    }
  }

  @Test
  void ukrainianHasTheSameKeysAndPlaceholders() throws IOException {
    for (Path english :
        files("frontend/messages").stream()
            .filter(file -> !file.toString().contains("_uk."))
            .toList()) {
      assertThat(placeholders(Path.of(english.toString().replace(".properties", "_uk.properties"))))
          .as(english.toString())
          .isEqualTo(placeholders(english));
    }
  }

  private static Map<String, Set<String>> placeholders(Path bundle) throws IOException {
    Properties texts = new Properties();
    texts.load(new StringReader(Files.readString(bundle)));
    Map<String, Set<String>> byKey = new TreeMap<>();
    for (String key : texts.stringPropertyNames()) {
      String text = texts.getProperty(key);
      Set<String> numbers =
          Pattern.compile("\\{(\\d+)")
              .matcher(text)
              .results()
              .map(match -> match.group(1))
              .collect(toSet());
      // Such a text is another key, and is not translated.
      byKey.put(key, key.endsWith("_like") ? Set.of(text) : numbers);
      assertThat(numbers.isEmpty() ? text : new MessageFormat(text, Locale.ROOT).toPattern())
          .as(key)
          .isNotBlank();
    }
    return byKey;
  }
}
