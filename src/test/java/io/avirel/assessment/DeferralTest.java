package io.avirel.assessment;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Client.refused;
import static io.avirel.testing.Hangar.EVIDENT;
import static io.avirel.testing.Hangar.MODES;
import static io.avirel.testing.Hangar.fails;
import static io.avirel.testing.Hangar.gate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeferralTest {
  private final Hangar hangar = new Hangar();
  private final long system = hangar.system("System", "IN_USE");

  private List<Long> deferrablePair(double rate, String severity, String deferral) {
    long type = hangar.type(rate);
    long left = hangar.unit(system, "Left", type, EVIDENT, deferral);
    long right = hangar.unit(system, "Right", type, EVIDENT, deferral);
    hangar.failure(system, severity, gate("all", fails(left), fails(right)));
    return List.of(left, right);
  }

  @Test
  void aDeferrableUnitThatIsInNoLogicChangesNothing() {
    deferrablePair(2.356e-4, "HAZARDOUS", "'deferralHours': 0");
    double alone = hangar.perFlightHour(system);
    hangar.unit(system, "Panel light", hangar.type(1e-3), EVIDENT, "'deferralHours': 240");

    assertThat(alone).isCloseTo(1.11e-7, withinPercentage(0.1));
    assertThat(hangar.perFlightHour(system)).isEqualTo(alone);
    assertThat(hangar.listed(system).get("verdict").asText()).isEqualTo("EXCEEDS");
  }

  @Test
  void aLawfulDispatchIsNoNewFailureAndNoDelay() {
    long radar = hangar.unit(system, "Radar", hangar.type(2e-4, Hangar.PRICED), EVIDENT);
    hangar.failure(system, "MINOR", fails(radar));
    JsonNode grounding = hangar.assessment(system);
    ok(ADMIN.change("/units/" + radar, "{'deferralHours': 27}"));
    JsonNode deferrable = hangar.assessment(system);

    assertThat(deferrable.get("verdict").asText()).isEqualTo("MEETS");
    assertThat(hangar.perFlightHour(system))
        .isCloseTo(-Math.expm1(-4e-4) / 2, withinPercentage(1e-9));
    assertThat(deferrable.at("/failures/0/dispatch/0/present").asBoolean()).isTrue();
    assertThat(deferrable.at("/indicators/psez").asDouble())
        .isLessThan(0.9 * grounding.at("/indicators/psez").asDouble());
    // The radar is still out of use while it waits.
    assertThat(deferrable.at("/shortfall/kg").asDouble())
        .isGreaterThan(2e-4 * 27 / (1 + 2e-4 * 27));
  }

  @Test
  void aFlightThatLeavesOneFailureFromCatastropheIsTheWorstAndAFinding() {
    deferrablePair(1e-6, "CATASTROPHIC", "'deferralHours': 24");

    JsonNode failure = hangar.firstFailure(system);
    assertThat(failure.get("verdict").asText()).isEqualTo("MEETS");
    assertThat(failure.at("/likelihood/worstFlight").asDouble())
        .isCloseTo(2e-6, withinPercentage(0.01));
    assertThat(failure.at("/dispatch/0/perFlightHour").asDouble())
        .isCloseTo(1e-6, withinPercentage(0.01));
    assertThat(failure.at("/dispatch/0/oneMoreFailureIsEnough").asBoolean()).isTrue();
    assertThat(hangar.findings(system)).contains("ONE_FAILURE_FROM_CATASTROPHE", "RISKY_DISPATCH");
    assertThat(Visitor.loggedInAs("admin").open("/systems/" + system).text())
        .contains("Longest deferral within the limit");
  }

  @Test
  void theLongestDeferralIsWhereTheLimitIsReached() {
    long left = deferrablePair(5e-5, "HAZARDOUS", "'deferralHours': 10").get(0);
    double longest = hangar.firstFailure(system).at("/dispatch/0/longestDeferralHours").asDouble();

    ok(ADMIN.change("/units/" + left, "{'deferralHours': %s}".formatted(longest)));
    assertThat(hangar.firstFailure(system).get("margin").asDouble()).isBetween(1 - 1e-12, 1.001);
    ok(ADMIN.change("/units/" + left, "{'deferralHours': %s}".formatted(longest * 1.01)));
    assertThat(hangar.listed(system).get("verdict").asText()).isEqualTo("EXCEEDS");
  }

  @Test
  void leavingWithAMajorFailurePresentExceedsAndCannotBeRuledOn() {
    long failure =
        hangar.failure(
            system,
            "MAJOR",
            fails(
                hangar.unit(
                    system, "Only", hangar.type(1e-9), EVIDENT, "'deferralCategory': 'B'")));

    assertThat(hangar.listed(system).get("verdict").asText()).isEqualTo("EXCEEDS");
    assertThat(hangar.findings(system)).containsExactly("PRESENT_AT_DISPATCH");
    assertThat(Visitor.loggedInAs("admin").open("/fleets/" + hangar.fleet).select("#list").text())
        .contains("exceeds by rule");
    assertThat(
            refused(
                422,
                ADMIN.post(
                    "/failures/" + failure + "/findings",
                    "{'finding': 'PRESENT_AT_DISPATCH', 'reason': 'Rare'}")))
        .contains("no ruling can settle it");
  }

  @Test
  void aCategoryFollowsTheFleetsFlying() {
    deferrablePair(1e-5, "MAJOR", "'deferralCategory': 'C'");
    for (double yearlyHours : List.of(2_800.0, 4_000.0)) {
      ok(
          ADMIN.change(
              "/fleets/" + hangar.fleet, "{'flightHoursPerYear': %s}".formatted(yearlyHours)));
      double weight = 1e-5 * 10 * yearlyHours / 365;
      assertThat(hangar.firstFailure(system).at("/dispatch/0/share").asDouble())
          .isCloseTo(weight / (1 + weight), withinPercentage(0.01));
    }
    assertThat(hangar.listed(system).get("subclass").asText()).isEqualTo("PSI_12");
  }

  @Test
  void anItemThatLetsTwoGoAddsTheirPairs() {
    long type = hangar.type(1e-4);
    String[] units =
        Stream.of("A", "B", "C")
            .map(
                label ->
                    fails(
                        hangar.unit(
                            system,
                            label,
                            type,
                            EVIDENT,
                            "'deferralHours': 50, 'melItem': '34-1', 'mostDeferred': 2")))
            .toArray(String[]::new);
    hangar.failure(system, "HAZARDOUS", gate("all", units));

    JsonNode dispatch = hangar.firstFailure(system).get("dispatch");
    assertThat(dispatch.valueStream().map(row -> row.get("units").size()))
        .containsExactly(1, 1, 1, 2, 2, 2);
    assertThat(dispatch.findValuesAsText("oneMoreFailureIsEnough"))
        .containsExactly("false", "false", "false", "true", "true", "true");
    assertThat(dispatch.at("/3/share").asDouble())
        .isCloseTo(Math.pow(dispatch.at("/0/share").asDouble(), 2), withinPercentage(1e-9));
  }

  @Test
  void modesAreAddedInOneStepToATypeWhoseUnitsAreDeferrable() {
    String type =
        "/lru-types/"
            + ADMIN
                .get("/units/" + deferrablePair(1e-5, "MAJOR", "'deferralHours': 24").get(0))
                .get("lruTypeId");
    double withoutModes = hangar.perFlightHour(system);

    assertThat(refused(422, ADMIN.change(type, "{" + MODES + "}"))).startsWith("deferredMode");
    ok(ADMIN.change(type, "{" + MODES + ", 'deferredMode': 'loss'}"));
    assertThat(hangar.perFlightHour(system)).isCloseTo(withoutModes, withinPercentage(1e-9));
  }
}
