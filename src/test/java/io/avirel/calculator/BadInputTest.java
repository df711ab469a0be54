package io.avirel.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class BadInputTest {
  private static String system(String unit, String logic) {
    return "{'flightHours': 2, 'units': [%s], 'failures': [{'id': 'f', 'class': 'MINOR', 'when': %s}]}"
        .formatted(unit, logic);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'id': 'A'}                                              | 422 | units[0].failureRate: is required
      {'id': 'A', 'failureRate': 1e999}                        | 422 | units[0].failureRate: must be
      {'id': 'A', 'failureRate': 'NaN'}                        | 422 | units[0].failureRate: must be
      {'id': 'A', 'failureRate': 'often'}                      | 400 | units[0].failureRate: Must be a number
      {'id': 'A', 'failureRate': 0, 'missedFailure': 1}        | 422 | units[0].missedFailure
      {'id': 'A', 'failureRate': 0, 'checkEveryFlights': 2.5}  | 400 | units[0].checkEveryFlights: Enter a whole
      {'id': 'A', 'failureRate': 0, 'checkEveryFlight': 2}     | 400 | units[0].checkEveryFlight: There is no such
      {'id': 'A', 'failureRate': 0, 'modes': {'x': null}}      | 422 | units[0].modes.x: is required
      {'id': 'A', 'failureRate': 0}, {'id': 'A', 'failureRate': 0} | 422 | used twice
      null                                                     | 422 | units[0]: is required
      {'id': 'A',                                              | 400 | not valid JSON
      """)
  void aBadUnitIsNamed(String unit, int status, String detail) {
    assertThat(
            Client.refused(
                status, Client.ADMIN.post("/calc/system", system(unit, "{'unit': 'A'}"))))
        .contains(detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {}                                      | failures[0].when: must be one of
      {'all': []}                             | failures[0].when.all
      {'atLeast': 2, 'of': [{'unit': 'A'}]}   | failures[0].when.atLeast
      {'unit': 'A', 'mode': 'x'}              | has no mode
      {'any': [{'condition': 'ice'}]}         | there is no condition
      """)
  void badLogicIsNamed(String logic, String detail) {
    assertThat(
            Client.refused(
                422,
                Client.ADMIN.post("/calc/system", system("{'id': 'A', 'failureRate': 0}", logic))))
        .contains(detail);
  }

  @Test
  void deepNestingAndHugeBodiesAreRefused() {
    String deep = "{'all': [".repeat(200) + "{'unit': 'A'}" + "]}".repeat(200);
    assertThat(Client.refused(400, Client.ADMIN.post("/calc/system", system("", deep))))
        .contains("nesting depth");
    assertThat(Client.refused(422, Client.ADMIN.post("/calc/system", ""))).contains("body");
    assertThat(Client.refused(404, Client.ADMIN.post("/calc/unknown", "{}"))).contains("no such");
  }
}
