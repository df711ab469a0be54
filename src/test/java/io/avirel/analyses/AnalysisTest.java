package io.avirel.analyses;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AnalysisTest {
  private final Visitor engineer = Visitor.loggedInAs("admin");

  private JsonNode answer(Response saved) {
    assertThat(saved.statusCode()).as(Visitor.html(saved).select(".alert").text()).isEqualTo(303);
    return ADMIN.get(saved.header("Location") + "/answer");
  }

  @Test
  void statesFromASystemGiveTheSystemsOwnProbabilitiesAndFreezeInAReport() {
    Hangar hangar = new Hangar();
    long system = hangar.monitoredPair("Radio", hangar.type(1e-4), hangar.type(1e-5));
    Response saved = engineer.submit("/analyses/new?kind=STATES&system=" + system, Map.of());
    JsonNode answer = answer(saved);
    JsonNode atLeast = hangar.assessment(system).get("perFlightAtLeast");
    assertThat(answer.at("/tables/0/rows/2/1/number").asDouble())
        .isCloseTo(atLeast.get("HAZARDOUS").asDouble(), withinPercentage(1e-9));
    assertThat(answer.at("/tables/0/rows/2/4/text").asText()).isEqualTo("2: 2");
    assertThat(answer.at("/tables/1/rows").findValuesAsText("text"))
        .containsSubsequence("Left", "SituationClass_MINOR", "Monitor", "SituationClass_NO_EFFECT");
    assertThat(ADMIN.get("/analyses/fleets/" + hangar.fleet).at("/classes/1/perFlight"))
        .isEqualTo(atLeast.get("MAJOR"));

    String analysis = saved.header("Location");
    long report =
        ADMIN.create(
            "/reports",
            "{'fleetId': %d, 'title': 'R', 'analysisIds': [%s]}"
                .formatted(hangar.fleet, analysis.replaceAll("\\D", "")));
    ok(ADMIN.post("/reports/" + report + "/submit", ""));
    ok(ADMIN.delete("/systems/" + system));
    assertThat(ADMIN.get(analysis).has("systemId")).isFalse();
    ok(ADMIN.delete(analysis));
    assertThat(engineer.open("/reports/" + report).text())
        .contains(answer.at("/words/0/message").asText().replace('\u00a0', ' '));
    assertThat(ADMIN.get("/reports/" + report + "/verification").get("passed").asBoolean())
        .isTrue();
  }

  @Test
  void theProductFormOvercountsAnElementThatIsInTwoCombinations() {
    long id =
        ADMIN.create(
            "/analyses",
            """
        {'name': 'Vote', 'states': {'flightHours': 1, 'rules': [{'severity': 'MINOR', 'when': '2 / (A, B, C) | (A: x & A: y)'}], 'elements': [
          {'name': 'A', 'failureRate': 0.22314355131420976, 'modes': 'x = 1; y = 0'},
          {'name': 'B', 'failureRate': 0.22314355131420976}, {'name': 'C', 'failureRate': 0.22314355131420976}]}}""");
    JsonNode row = ADMIN.get("/analyses/" + id + "/answer").at("/tables/0/rows/0");

    assertThat(row.at("/1/number").asDouble()).isCloseTo(0.104, within(1e-12));
    assertThat(row.at("/2/number").asDouble()).isCloseTo(1 - Math.pow(0.96, 3), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Up; Down; 0.1~Down; Up; 0.5; R | ''
      Up; Down; 0.1                  | From “Down” there is no way to “Up”
      Up; Down; 0.7~Up; X; 0.7       | add up to more than 1
      Up, Down, 0.1                  | One on each line
      """)
  void aChainIsTypedAsLines(String lines, String complaint) {
    Response saved =
        engineer.submit(
            "/analyses/new?kind=CHAIN",
            Map.of(
                "name",
                "C",
                "stepMinutes",
                "6",
                "transitionLines",
                lines.replace('~', '\n'),
                "downLines",
                "Down",
                "requiredOutageMinutes",
                "30"));
    if (complaint.isEmpty()) {
      assertThat(answer(saved).findValuesAsText("message").toString())
          .contains("runs for 1 h 0 min", "out for 12 min", "2.5 times");
      assertThat(
              engineer.open(saved.header("Location") + "/edit").select("#transitionLines").text())
          .contains("Down; Up; 0.5; R");
    } else {
      assertThat(Visitor.html(saved).select(".alert").text()).contains(complaint);
    }
  }

  @Test
  void hoursSinceFailureComeFromTheRecords() {
    Hangar hangar = new Hangar();
    long type = hangar.type(1e-4);
    long system = hangar.monitoredPair("Radio", type, hangar.type(1e-5));
    String names = Client.unique("XX") + ",";
    String part = ADMIN.get("/lru-types/" + type).get("partNumber").asText();
    ok(
        ADMIN.upload(
            "aircraft",
            "tail,fleet\n" + names + ADMIN.get("/fleets/" + hangar.fleet).get("name").asText()));
    ok(
        ADMIN.upload(
            "utilisation",
            "tail,month,fh\n@2025-03,100\n@2025-04,300\n@2025-05,200".replace("@", names)));
    ok(
        ADMIN.upload(
            "removals",
            "tail,pn,date,pos,reason,finding\n@2025-04-11,1,U,confirmed\n@2025-05-01,2,U,nff"
                .replace("@", names + part + ",")));

    assertThat(
            engineer
                .open("/analyses/new?kind=COINCIDENCE&system=" + system)
                .select("[name$=hoursSinceFailure]")
                .eachAttr("value"))
        .startsWith("400", "600");
  }
}
