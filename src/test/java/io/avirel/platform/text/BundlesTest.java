package io.avirel.platform.text;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import io.avirel.testing.ProductClasses;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps all interface text in the bundles. */
class BundlesTest {
  private static final String OAUTH_PARAMETER = "error_description";
  private static final Pattern TEMPLATE_KEY = Pattern.compile("\\bt:(?!of\\()(\\w+)");
  private static final Pattern TEMPLATE_STRING = Pattern.compile("['\"](\\w+)['\"]");

  private static KeysInSource inJava;

  @BeforeAll
  static void parseSources() throws IOException {
    inJava = KeysInSource.of(contents("src/main/java"));
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(folder))) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private static List<String> contents(String folder) throws IOException {
    List<String> contents = new ArrayList<>();
    for (Path file : files(folder)) {
      contents.add(Files.readString(file));
    }
    return contents;
  }

  private static Stream<String> inTemplates(Pattern pattern) throws IOException {
    return contents("frontend/templates").stream()
        .flatMap(template -> pattern.matcher(template).results())
        .map(match -> match.group(1));
  }

  /** Read from the files, because at run time English stands in for a missing translation. */
  private static NavigableSet<String> keys(Language language) throws IOException {
    NavigableSet<String> keys = new TreeSet<>();
    for (Path bundle : files("frontend/messages")) {
      if (bundle.toString().contains("_uk.") == (language == Language.UKRAINIAN)) {
        keys.addAll(placeholders(bundle).keySet());
      }
    }
    return keys;
  }

  /** The part of a key up to its first underscore, or nothing. */
  private static String family(String key) {
    return key.substring(0, key.indexOf('_') + 1);
  }

  @Test
  void everyKeyInUseHasItsText() throws IOException {
    assertThat(inJava.passed()).hasSizeGreaterThan(300);
    assertThat(Stream.concat(inJava.passed().stream(), inTemplates(TEMPLATE_KEY)))
        .filteredOn(key -> Text.find(key).isEmpty())
        .isEmpty();
  }

  @Test
  void everyStringThatLooksLikeAKeyIsOneOrTheStartOfOne() throws IOException {
    NavigableSet<String> keys = keys(Language.ENGLISH);
    Set<String> families = keys.stream().map(BundlesTest::family).collect(toSet());
    Set<String> sqlNames =
        Set.copyOf(List.of(String.join(" ", contents("db/migration")).split("\\W+", -1)));

    assertThat(Stream.concat(inJava.literals().stream(), inTemplates(TEMPLATE_STRING)))
        .filteredOn(text -> text.matches("\\w+_\\w*") && families.contains(family(text)))
        .filteredOn(text -> !sqlNames.contains(text) && !text.equals(OAUTH_PARAMETER))
        .filteredOn(text -> !Objects.toString(keys.ceiling(text), "").startsWith(text))
        .isEmpty();
  }

  @Test
  void aKeyIsFoundHoweverItsCallIsWritten() throws IOException {
    String source =
        """
        class Sample {
          void run() {
            // Text.of("commented");
            Text.of(
                "wrapped", "argument");
            Text.of(ready ? "first" : (late ? "second" : "third"));
            Text.of(switch (kind) { case ONE -> "chosen"; default -> other; });
            Text.of("partial_" + name);
            Sheet.of("sheet", List.of("header"), rows, row -> Sheet.row("cell"));
            browser.redirect("/path", "saved");
            throw new UnreadableCellException("unreadable");
          }
        }""";

    assertThat(KeysInSource.of(List.of(source)).passed())
        .containsExactlyInAnyOrder(
            "wrapped",
            "first",
            "second",
            "third",
            "chosen",
            "sheet",
            "header",
            "flash_saved",
            "unreadable");
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void anEnumWithAnyLabelHasOneForEveryConstant(Language language) throws IOException {
    Set<String> keys = keys(language);
    Set<String> labelled = new TreeSet<>();
    for (JavaClass type : ProductClasses.ALL) {
      if (type.isEnum()) {
        List<String> labels =
            type.getEnumConstants().stream()
                .map(constant -> type.getSimpleName() + "_" + constant.name())
                .toList();
        if (labels.stream().anyMatch(keys::contains)) {
          labelled.add(type.getSimpleName() + "_");
          assertThat(labels).as(type.getName()).filteredOn(key -> !keys.contains(key)).isEmpty();
        }
      }
    }

    assertThat(keys)
        .as("labels that an enum has left behind under its old name")
        .filteredOn(key -> key.matches("[A-Z]\\w*_\\w+") && !labelled.contains(family(key)))
        .isEmpty();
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
