package io.avirel.assessment;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Hangar.EVIDENT;
import static io.avirel.testing.Hangar.fails;
import static io.avirel.testing.Hangar.gate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HiddenFailureTest {
  private final Hangar hangar = new Hangar();
  private final long system = hangar.system("System", "IN_USE");

  @Test
  void whatATestDoesNotCoverIsAModeWithALongerInterval() {
    long type =
        hangar.type(
            1e-6,
            "'modes': [{'name': 'covered', 'share': 0.9}, {'name': 'uncovered', 'share': 0.1}]");
    long monitor =
        hangar.unit(
            system,
            "Monitor",
            type,
            EVIDENT,
            "'hiddenModes': [{'mode': 'uncovered', 'everyFlights': 9999}]");
    hangar.failure(
        system,
        "HAZARDOUS",
        gate("all", fails(monitor), "{'condition': %d}".formatted(hangar.condition(system, 1e-4))));

    // On average the uncovered tenth has had 5,000 flights of 2 h in which to fail.
    assertThat(hangar.perFlightHour(system))
        .isCloseTo(1e-4 * (0.9e-6 * 2 + 0.1e-6 * 10_000) / 2, withinPercentage(0.1));
    assertThat(hangar.firstFailure(system).at("/findings/0/message").asText())
        .contains("Monitor", "uncovered", "9,999 flights");
  }

  @Test
  void aLatentFailureOneStepFromCatastropheIsHeldToTheCertificationRule() {
    long active = hangar.unit(system, "Active", hangar.type(2e-5), EVIDENT);
    long monitor = hangar.unit(system, "Monitor", hangar.type(1e-6), "'checkEveryFlights': 600");
    hangar.failure(system, "CATASTROPHIC", gate("all", fails(active), fails(monitor)));

    assertThat(hangar.findings(system))
        .containsExactly("LATENT_UNIT", "RESIDUAL_RISK", "LATENT_SUM");
  }

  @Test
  void theFormAsksForAHiddenUnitsIntervalAndTheApiKeepsItsDefault() {
    long type = hangar.type(1e-6);
    Response blank =
        Visitor.loggedInAs("admin")
            .submit(
                "/units/new?system=" + system, Map.of("label", "Monitor", "lruTypeId", "" + type));

    assertThat(blank.statusCode()).isEqualTo(422);
    assertThat(Visitor.html(blank).select("#checkEveryFlights-notes .field-error")).isNotEmpty();
    assertThat(
            ADMIN
                .get("/units/" + hangar.unit(system, "Monitor", type))
                .get("checkEveryFlights")
                .asInt())
        .isEqualTo(1);
  }

  @Test
  void theFormAsksWhetherTheCrewIsTold() {
    long failure = hangar.failure(system, null, "null");
    Response unanswered =
        Visitor.loggedInAs("admin")
            .submit("/failures/" + failure + "/edit", Map.of("effects[1].severity", "MAJOR"));

    assertThat(unanswered.statusCode()).isEqualTo(422);
    assertThat(ADMIN.get("/failures/" + failure).get("effects")).isEmpty();
  }
}
