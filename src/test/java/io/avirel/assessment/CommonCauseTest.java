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
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CommonCauseTest {
  private final Hangar hangar = new Hangar();
  private final long system = hangar.system("System", "IN_USE");
  private final long type = hangar.type(5e-5, MODES);
  private final long left = hangar.unit(system, "Left", type, EVIDENT);
  private final long right = hangar.unit(system, "Right", type, EVIDENT);

  private void bothMislead(String severity) {
    hangar.failure(
        system, severity, gate("all", fails(left, "misleading"), fails(right, "misleading")));
  }

  @Test
  void aCauseMisleadsInItsShareOfTheMisleadingRate() {
    bothMislead("HAZARDOUS");
    hangar.commonCause(system, 0.02, List.of(left, right));

    assertThat(hangar.perFlightHour(system)).isCloseTo(0.02 * 0.01 * 5e-5, withinPercentage(0.1));
  }

  @Test
  void aCauseOfOneModeBringsAboutNoOther() {
    bothMislead("HAZARDOUS");
    double independent = hangar.perFlightHour(system);
    hangar.commonCause(system, 0.02, List.of(left, right), "'mode': 'loss'");

    assertThat(hangar.perFlightHour(system)).isCloseTo(independent, withinPercentage(1e-9));
    assertThat(hangar.findings(system)).containsExactly("NO_COMMON_CAUSE");
  }

  @Test
  void aReliableHarnessInTheCauseMakesNothingSafer() {
    hangar.failure(system, "HAZARDOUS", gate("all", fails(left), fails(right)));
    long cause = hangar.commonCause(system, 0.02, List.of(left, right));
    double without = hangar.perFlightHour(system);
    long harness = hangar.unit(system, "Harness", hangar.type(1e-7), EVIDENT);
    ok(
        ADMIN.change(
            "/common-causes/" + cause, "{'unitIds': %s}".formatted(List.of(left, right, harness))));

    assertThat(hangar.perFlightHour(system)).isCloseTo(without, withinPercentage(1e-9));
  }

  @Test
  void aTinyCauseIsAFindingAndNoSingleFailure() {
    bothMislead("CATASTROPHIC");
    hangar.commonCause(system, 1e-9, List.of(left, right));

    assertThat(hangar.listed(system).get("verdict").asText()).isEqualTo("MEETS");
    assertThat(hangar.findings(system)).containsExactly("COMMON_CAUSE_ALONE");
  }

  @Test
  void aMissingCauseIsReportedWithTheShareThatWouldReachTheLimit() {
    bothMislead("HAZARDOUS");
    double share = 1 / hangar.firstFailure(system).at("/findings/0/figure").asDouble();
    hangar.commonCause(system, share, List.of(left, right));

    assertThat(share).isCloseTo(0.2, withinPercentage(0.1));
    assertThat(hangar.firstFailure(system).get("margin").asDouble())
        .isCloseTo(1, withinPercentage(0.1));
  }

  @Test
  void aUnitCannotLeaveTheCauseByChangingToATypeWithOtherModes() {
    hangar.commonCause(system, 0.1, List.of(left, right), "'mode': 'misleading'");
    long other =
        hangar.type(
            5e-5, "'modes': [{'name': 'dead', 'share': 0.9}, {'name': 'wrong', 'share': 0.1}]");

    assertThat(refused(422, ADMIN.change("/units/" + left, "{'lruTypeId': %d}".formatted(other))))
        .startsWith("lruTypeId");
  }

  @Test
  void aCauseOfAModeThatHasNoShareIsMissingData() {
    hangar.failure(system, "HAZARDOUS", gate("all", fails(left), fails(right)));
    ok(
        ADMIN.change(
            "/lru-types/" + type,
            "{'modes': [{'name': 'loss', 'share': 1}, {'name': 'misleading', 'share': 0}]}"));
    hangar.commonCause(system, 0.1, List.of(left, right), "'mode': 'misleading'");

    assertThat(hangar.listed(system).get("verdict").asText()).isEqualTo("NO_DATA");
  }

  @Test
  void aRulingOnACauseLapsesWhenItsUnitsAreCheckedLessOften() {
    bothMislead("CATASTROPHIC");
    hangar.commonCause(system, 1e-6, List.of(left, right));
    JsonNode finding = hangar.firstFailure(system).at("/findings/0");
    ok(
        ADMIN.post(
            "/failures/" + finding.get("failureId") + "/findings",
            Map.of("finding", finding.get("key"), "reason", "Agreed")));
    Stream.of(left, right)
        .forEach(
            unit ->
                ok(ADMIN.change("/units/" + unit, "{'evident': false, 'checkEveryFlights': 2}")));

    assertThat(hangar.listed(system).get("openFindings").asInt()).isEqualTo(1);
  }

  @Test
  void copyingASystemDoesNotDoubleACauseThatReachesAnother() {
    hangar.failure(system, "MAJOR", gate("all", fails(left), fails(right)));
    long owner = hangar.system("Owner", "IN_USE");
    hangar.commonCause(owner, 0.06, List.of(hangar.unit(owner, "Own", type, EVIDENT), left, right));
    double once = hangar.perFlightHour(system);
    Hangar other = new Hangar();

    ADMIN.create(
        "/systems/" + owner + "/copies", Map.of("fleetId", hangar.fleet, "name", "What if"));
    long copy =
        ADMIN.create(
            "/systems/" + system + "/copies", Map.of("fleetId", other.fleet, "name", "System"));
    ADMIN.create("/systems/" + owner + "/copies", Map.of("fleetId", other.fleet, "name", "Owner"));
    assertThat(hangar.perFlightHour(system)).isCloseTo(once, withinPercentage(1e-9));
    assertThat(other.perFlightHour(copy)).isCloseTo(once, withinPercentage(1e-9));
  }
}
