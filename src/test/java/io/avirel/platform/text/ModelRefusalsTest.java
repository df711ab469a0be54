package io.avirel.platform.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModelRefusalsTest {
  private static final Pattern THROWN =
      Pattern.compile("new (?:InvalidModel|TooComplex)Exception\\([^,]+,(.*?)\\);", Pattern.DOTALL);
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"");

  @Test
  void aRefusalKeepsItsFieldAndFiguresInUkrainian() {
    InvalidModelException refusal =
        catchThrowableOfType(
            InvalidModelException.class,
            () ->
                InvalidModelException.within(
                    "units[0]", () -> Require.between("failureRate", -1, 0, 1000)));

    assertThat(ModelRefusals.messageOf(refusal))
        .isEqualTo("units[0].failureRate: must be from 0 to 1000, not -1");
    assertThat(Language.UKRAINIAN.during(() -> ModelRefusals.messageOf(refusal)))
        .isEqualTo("units[0].failureRate: має бути від 0 до 1000, а не -1");
  }

  @Test
  void everyPhraseThatTheMathematicsThrowsIsKnown() throws IOException {
    String known =
        Files.readString(Path.of("frontend/messages/refusals.properties")).replace('’', '\'');
    List<String> phrases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/avirel/calc"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        THROWN
            .matcher(Files.readString(file))
            .results()
            .flatMap(thrown -> LITERAL.matcher(thrown.group(1)).results())
            .forEach(literal -> phrases.add(literal.group(1)));
      }
    }

    assertThat(phrases)
        .hasSizeGreaterThan(40)
        .allSatisfy(phrase -> assertThat(known).contains(phrase));
  }

  @Test
  void aFrozenFindingsNumbersAreRewrittenForTheReader() {
    assertThat(
            Language.UKRAINIAN.during(
                () -> Stream.of("6,000", "0.0969", "VHF 1.5").map(Numbers::forReader).toList()))
        .containsExactly("6\u00a0000", "0,0969", "VHF 1.5");
    assertThat(Stream.of("6\u00a0000", "0,002").map(Numbers::forReader))
        .containsExactly("6,000", "0.002");
  }
}
