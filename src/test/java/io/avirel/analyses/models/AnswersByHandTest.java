package io.avirel.analyses.models;

import static io.avirel.testing.Client.ADMIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/**
 * Saved analyses small enough to work out by hand, which shows that units and inputs are passed on
 * rightly.
 */
@QuarkusTest
class AnswersByHandTest {
  private static JsonNode answer(String model) {
    return ADMIN.get(
        "/analyses/" + ADMIN.create("/analyses", "{'name': 'By hand', " + model + "}") + "/answer");
  }

  private static void assertClose(JsonNode value, double expected) {
    assertThat(value.get("number").asDouble()).isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void aPoolWithOneUnitAwayOnAverageNeedsThreeSpares() {
    JsonNode answer =
        answer(
            """
            'spares': {'turnaroundDays': 36.5, 'protection': 0.95, 'stations': [
              {'name': 'Hub', 'removalsPerYear': 6, 'resupplyDays': 2},
              {'name': 'Outpost', 'removalsPerYear': 4, 'resupplyDays': 2}]}""");

    assertClose(answer.at("/figures/pool_mean"), 1);
    assertClose(answer.at("/words/0/values/1"), 3);
    // Both are held as shortfalls: the Poisson tails above 3 and above 2.
    assertClose(answer.at("/figures/spares_reached"), 1 - (2.5 + 1 / 6.0) / Math.E);
    assertClose(answer.at("/figures/pool_fill"), 1 - 2.5 / Math.E);
    assertThat(
            answer
                .at("/tables/0/rows")
                .valueStream()
                .mapToInt(row -> row.at("/1/number").asInt())
                .sum())
        .isEqualTo(3);
  }

  @Test
  void twoAgreeingSourcesOfThreeOutvoteOneMistake() {
    JsonNode row =
        answer(
                """
                'voting': {'quorum': 2, 'missCost': 10, 'falseAlarmCost': 2, 'sources': [
                  {'name': 'Sensor', 'count': 3, 'working': 1, 'correct': 0.7, 'falseAlarm': 0.1}]}""")
            .at("/tables/0/rows/4");

    assertClose(row.get(1), 2);
    assertClose(row.get(2), 1 - (3 * 0.49 * 0.3 + 0.343));
    assertClose(row.get(4), 3 * 0.01 * 0.9 + 0.001);
    assertClose(row.get(5), 10 * 0.188 + 2 * 0.028);
  }

  @Test
  void twoSystemsFailInOneFlightWithTheProductOfTheirChances() {
    JsonNode answer =
        answer(
            """
            'coincidence': {'failures': 2, 'flightHours': 2, 'systems': [
              {'name': 'A', 'failureRate': 1e-3, 'hoursSinceFailure': 500},
              {'name': 'B', 'failureRate': 4e-3, 'hoursSinceFailure': 100}]}""");

    assertClose(answer.at("/words/1/values/1"), Math.expm1(-2e-3) * Math.expm1(-8e-3));
    assertClose(answer.at("/tables/1/rows/0/1"), 1e-3 * (500 + 2));
    assertClose(answer.at("/tables/1/rows/1/1"), 4e-3 * (100 + 2));
  }
}
