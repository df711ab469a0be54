package io.avirel.assessment;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.RandomFleet;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** More risk in never gives less risk out, on random stored systems. */
@QuarkusTest
class MoreRiskInTest {
  private static final double ROUNDING = 1e-10;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void noEditThatAddsRiskLowersAProbability(long seed) {
    RandomFleet fleet = new RandomFleet(new Random(seed));
    Map<String, Consumer<RandomFleet>> edits =
        new TreeMap<>(
            Map.of(
                "a higher rate", MoreRiskInTest::raiseARate,
                "a longer deferral", MoreRiskInTest::lengthenADeferral,
                "a new cause", MoreRiskInTest::addACause,
                "one more unit in a cause", MoreRiskInTest::widenTheCause,
                "a hidden mode", MoreRiskInTest::hideAMode));
    List<JsonNode> start = fleet.failures();
    List<JsonNode> before = start;
    for (int round = 0; round < 2; round++) {
      for (Map.Entry<String, Consumer<RandomFleet>> edit : edits.entrySet()) {
        edit.getValue().accept(fleet);
        List<JsonNode> after = fleet.failures();
        for (int index = 0; index < after.size(); index++) {
          assertThat(perFlight(after.get(index)))
              .as(edit.getKey())
              .isPositive()
              .isGreaterThanOrEqualTo(perFlight(before.get(index)) * (1 - ROUNDING));
        }
        before = after;
      }
    }
    assertThat(before).as("the edits had some effect").isNotEqualTo(start);
  }

  private static double perFlight(JsonNode failure) {
    return failure.at("/likelihood/perFlight").asDouble();
  }

  private static void raiseARate(RandomFleet fleet) {
    String type = "/lru-types/" + fleet.anyOf(fleet.types);
    double rate = 3 * ADMIN.get(type).get("failureRate").asDouble();
    ok(ADMIN.change(type, "{'failureRate': %s, 'failureRateUpper': %s}".formatted(rate, 2 * rate)));
  }

  private static void lengthenADeferral(RandomFleet fleet) {
    String unit = "/units/" + fleet.anyOf(fleet.units);
    ok(
        ADMIN.change(
            unit,
            "{'deferralHours': %s}"
                .formatted(ADMIN.get(unit).get("deferralHours").asDouble() + 80)));
  }

  private static void addACause(RandomFleet fleet) {
    fleet.hangar.commonCause(
        fleet.systems.get(0),
        0.01,
        List.of(fleet.units.get(0), fleet.anyOf(fleet.units.subList(1, fleet.units.size()))),
        "'mode': " + fleet.anyOf(List.of("null", "'misleading'")));
  }

  private static void widenTheCause(RandomFleet fleet) {
    String cause = "/common-causes/" + fleet.cause;
    Set<Long> members =
        ADMIN
            .get(cause)
            .get("unitIds")
            .valueStream()
            .map(JsonNode::asLong)
            .collect(toCollection(TreeSet::new));
    members.add(fleet.anyOf(fleet.units));
    ok(ADMIN.change(cause, "{'unitIds': %s}".formatted(members)));
  }

  private static void hideAMode(RandomFleet fleet) {
    ok(
        ADMIN.change(
            "/units/" + fleet.anyOf(fleet.units),
            "{'hiddenModes': [{'mode': 'misleading', 'everyFlights': 500}]}"));
  }
}
