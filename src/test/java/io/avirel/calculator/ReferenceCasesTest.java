package io.avirel.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class ReferenceCasesTest {
  /** Results that are a difference of like-sized numbers are compared absolutely near zero. */
  private static final Map<String, Double> ABSOLUTE =
      Map.of("consistencyRatio", 1e-9, "consensus", 1e-9, "value", 1e-12);

  @TestFactory
  List<DynamicTest> everyWorkedCase() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/reference"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".json")).sorted().toList()) {
        JsonNode suite = Client.json(Files.readString(file));
        suite
            .get("cases")
            .forEach(
                one ->
                    tests.add(
                        DynamicTest.dynamicTest(
                            suite.get("model").asText() + ": " + one.get("name").asText(),
                            () -> check(suite, one))));
      }
    }
    return tests;
  }

  private static void check(JsonNode suite, JsonNode worked) {
    Response response =
        Client.ADMIN.post("/calc/" + suite.get("model").asText(), worked.get("input"));
    if (worked.path("refused").asBoolean()) {
      assertThat(Client.refused(422, response)).contains(": ");
    } else {
      compare("", worked.get("expected"), Client.ok(response), suite.get("tolerance").asDouble());
    }
  }

  private static void compare(String field, JsonNode expected, JsonNode actual, double tolerance) {
    if (expected.isObject()) {
      expected.forEachEntry((name, value) -> compare(name, value, actual.path(name), tolerance));
    } else if (expected.isArray()) {
      assertThat(actual.size()).as(field).isEqualTo(expected.size());
      IntStream.range(0, expected.size())
          .forEach(index -> compare(field, expected.get(index), actual.get(index), tolerance));
    } else if (expected.isNumber() && actual.isNumber()) {
      assertThat(actual.asDouble())
          .as(field)
          .isCloseTo(
              expected.asDouble(),
              within(
                  tolerance * Math.abs(expected.asDouble()) + ABSOLUTE.getOrDefault(field, 1e-45)));
    } else {
      assertThat(actual).as(field).isEqualTo(expected);
    }
  }
}
