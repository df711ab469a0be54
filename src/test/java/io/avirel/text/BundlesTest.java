package io.avirel.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
}
