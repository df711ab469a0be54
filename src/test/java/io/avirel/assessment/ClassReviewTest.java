package io.avirel.assessment;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Hangar.fails;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ClassReviewTest {
  private final Hangar hangar = new Hangar();
  private final long system = hangar.system("System", "IN_USE");

  private void decide(long failure, String severity, String proposed) {
    String decision = "/failures/" + failure + "/decision";
    ok(
        ADMIN.put(
            decision,
            ADMIN.get(decision).get("decisionVersion").asLong(),
            Map.of("class", severity, "proposed", proposed, "reason", "Why")));
  }

  /** One expert finds both situations as bad as the scale allows. */
  private void surveySupports(long failure, String severity) {
    long survey =
        ADMIN.create(
            "/surveys",
            "{'failureId': %d, 'class': '%s', 'situations': [{'text': 'A'}, {'text': 'B'}], 'deadline': '%s'}"
                .formatted(failure, severity, LocalDate.now(ZoneOffset.UTC).plusDays(2)));
    ADMIN.create(
        "/participants", "{'surveyId': %d, 'name': 'Expert 1', 'part': 'BOTH'}".formatted(survey));
    String answers =
        ADMIN
            .get("/surveys/" + survey + "/participants")
            .at("/items/0/link")
            .asText()
            .replaceAll(".*/s/", "/answers/");
    ok(
        ADMIN.post(
            answers,
            """
        {'edition': %s, 'submit': true, 'answers': [{'first': 0, 'second': 1, 'value': 1},
         {'first': 0, 'second': 0, 'value': 4}, {'first': 1, 'second': 1, 'value': 4}]}"""
                .formatted(ADMIN.get(answers).get("edition"))));
    ok(ADMIN.post("/surveys/" + survey + "/close", ""));
  }

  @Test
  void aCopyStartsFromItsOriginalsRaisedClass() {
    decide(
        hangar.failure(system, "MAJOR", fails(hangar.unit(system, "Box", hangar.type(1e-6)))),
        "CATASTROPHIC",
        "MAJOR");
    Hangar other = new Hangar();
    JsonNode copy =
        other.listed(
            ADMIN.create(
                "/systems/" + system + "/copies", Map.of("fleetId", other.fleet, "name", "Copy")));

    assertThat(copy.get("class").asText()).isEqualTo("CATASTROPHIC");
    assertThat(copy.get("verdict").asText()).isEqualTo("EXCEEDS");
    assertThat(copy.get("provisional").asBoolean()).isTrue();
  }

  @Test
  void aCopyDoesNotInheritALoweredClass() {
    decide(hangar.failure(system, "HAZARDOUS", "null"), "MINOR", "HAZARDOUS");
    long copy =
        ADMIN.create(
            "/systems/" + system + "/copies", Map.of("fleetId", hangar.fleet, "name", "Copy"));

    assertThat(hangar.listed(copy).get("class").asText()).isEqualTo("HAZARDOUS");
  }

  @Test
  void aLoweredClassShowsOnTheFleetPageAndFallsToASurveyThoughTheProposalStays() {
    long failure = hangar.failure(system, "CATASTROPHIC", "null");
    decide(failure, "MINOR", "CATASTROPHIC");
    assertThat(
            Visitor.loggedInAs("admin")
                .open("/fleets/" + hangar.fleet)
                .select("#list tbody tr")
                .text())
        .contains("Minor class lowered");

    surveySupports(failure, "CATASTROPHIC");
    assertThat(ADMIN.get("/failures/" + failure + "/decision").get("standing").asText())
        .isEqualTo("NEEDS_REVIEW");
    assertThat(hangar.listed(system).get("class").asText()).isEqualTo("CATASTROPHIC");

    decide(failure, "MINOR", "CATASTROPHIC");
    assertThat(hangar.listed(system).get("class").asText()).isEqualTo("MINOR");
  }
}
