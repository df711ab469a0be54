package io.avirel.trees;

import static io.avirel.openpsa.Models.tag;
import static io.avirel.testing.Hangar.fails;
import static io.avirel.testing.Hangar.gate;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.openpsa.FaultTree;
import io.avirel.openpsa.Models;
import io.avirel.platform.validation.RefusedException;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.avirel.trees.solving.BoundedSolver;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TreesTest {
  private final Client api = Client.ADMIN;

  private Response calculate(String query, String xml) {
    return api.request()
        .contentType("application/xml")
        .body(xml.getBytes(UTF_8))
        .post("/calc/fault-tree" + query);
  }

  private long upload(String xml) {
    return api.create(
        "/fault-trees",
        Map.of(
            "name",
            "Tree",
            "missionHours",
            1,
            "files",
            List.of(Map.of("name", "tree.xml", "content", xml.getBytes(UTF_8)))));
  }

  private static void assertClose(JsonNode actual, double expected) {
    assertThat(actual.asDouble()).isCloseTo(expected, withinPercentage(1e-8));
  }

  @Test
  void theCalculatorGivesTheProbabilityAndTheCount() {
    String model = Models.of(tag("atleast min='2'", "A", "B", "C"), 0.2, 0.2, 0.2);
    JsonNode answer = Client.ok(calculate("?missionHours=10&cutSets=true", model));
    assertThat(answer.get("topGate").asText()).isEqualTo("Top");
    assertClose(answer.get("probability"), 0.104);
    assertThat(answer.get("minimalCutSets").asInt()).isEqualTo(3);
    assertThat(Client.refused(422, calculate("?missionHours=soon", model)))
        .contains("missionHours");
    assertThat(Client.refused(422, calculate("", ""))).contains("well-formed");
    assertThat(Client.refused(413, calculate("", " ".repeat(11 << 20)))).contains("10");
  }

  @Test
  void aChainOfThousandsOfGatesIsSolved() {
    String chain =
        IntStream.range(0, 9_000)
            .mapToObj(
                link ->
                    Models.gate(
                            "G" + link,
                            tag(link % 2 == 0 ? "or" : "and", "E" + link, "G" + (link + 1)))
                        + Models.event("E" + link, Models.number(0.5)))
            .collect(joining());
    assertClose(
        Client.ok(calculate("", Models.model(chain + Models.event("G9000", Models.number(0.5)))))
            .get("probability"),
        2.0 / 3);
  }

  @Test
  void aTreePastTheTimeBudgetIsRefusedAndFreesItsPlace() {
    BoundedSolver solver = new BoundedSolver(Duration.ofMillis(200));
    FaultTree hard = Models.read(Models.tangled(150));
    for (int attempt = 0; attempt < 4; attempt++) {
      assertThatThrownBy(() -> solver.run(hard::solve))
          .isInstanceOf(RefusedException.class)
          .hasMessageContaining("was not solved within");
    }
  }

  @Test
  void aCoherentTreeBecomesAFailure() {
    long tree =
        upload(
            Models.of(
                tag(
                    "not",
                    tag(
                        "atleast min='2'",
                        tag("not", "A"),
                        tag("not", "B"),
                        tag("not", "C"),
                        tag("not", "D"))),
                0.1,
                0.1,
                0.1,
                0.1));
    JsonNode results = api.get("/fault-trees/" + tree).get("results");
    assertClose(results.get("probability"), 4 * 0.001 * 0.9 + 0.0001);
    assertThat(results.get("importance")).hasSize(4);

    Hangar hangar = new Hangar();
    long system = hangar.system("Mapped", "IN_USE");
    long type = hangar.type(1e-4);
    String events =
        Stream.of("A", "B", "C", "D")
            .map(name -> "'%s': %s".formatted(name, fails(hangar.unit(system, name, type))))
            .collect(joining(", "));
    String mapping = "{'systemId': %d, 'name': 'From a tree', 'events': {%s}}";
    assertThat(
            Client.refused(
                422, api.post("/fault-trees/" + tree + "/failures", mapping.formatted(system, ""))))
        .contains("A; B; C; D");
    assertThat(
            Client.ok(
                    api.post(
                        "/fault-trees/" + tree + "/failures", mapping.formatted(system, events)))
                .at("/when/atLeast")
                .asInt())
        .isEqualTo(3);

    long negating = upload(Models.of(tag("xor", "A", "B"), 0.1, 0.1));
    assertThat(
            Client.refused(
                422,
                api.post(
                    "/fault-trees/" + negating + "/failures", mapping.formatted(system, events))))
        .contains("negates");
  }

  @Test
  void anExportGivesTheWorstFlightWithDeferralsAndCommonCauses() {
    Hangar hangar = new Hangar();
    long system = hangar.system("Exported", "IN_USE");
    long type = hangar.type(2e-4, "'missedFailure': 0.1");
    long left = hangar.unit(system, "Left <&>", type, "'deferralHours': 24");
    long right =
        hangar.unit(system, "Right", type, "'deferralHours': 60", "'checkEveryFlights': 6");
    long monitor = hangar.unit(system, "Monitor", hangar.type(1e-5), "'checkEveryFlights': 50");
    hangar.unit(system, "Unrelated", type, "'deferralHours': 100");
    hangar.commonCause(system, 0.05, List.of(left, right));
    long failure =
        hangar.failure(
            system,
            "MAJOR",
            "{'atLeast': 2, 'of': [%s, %s, %s]}"
                .formatted(fails(left), fails(right), gate("all", fails(monitor), fails(monitor))));

    String xml = api.request().get("/failures/" + failure + "/fault-tree").asString();
    assertThat(xml)
        .contains(
            "many times larger or smaller", "<define-house-event", "<constant value=\"true\"/>");
    assertClose(
        Client.ok(calculate("", xml)).get("probability"),
        hangar.assessment(system).at("/failures/0/likelihood/worstFlight").asDouble());
  }

  @Test
  void aFailuresUnitsAreRankedByWhatImprovingThemGains() {
    Hangar hangar = new Hangar();
    long system = hangar.system("Ranked", "IN_USE");
    long type = hangar.type(1e-3);
    long failure =
        hangar.failure(
            system,
            "MAJOR",
            gate(
                "all",
                gate(
                    "any",
                    fails(hangar.unit(system, "A", type)),
                    fails(hangar.unit(system, "B", type))),
                fails(hangar.unit(system, "Monitor", type))));
    JsonNode ranks = api.get("/failures/" + failure + "/importance").get("importance");
    double failed = -Math.expm1(-2e-3);
    assertThat(ranks.at("/0/name").asText()).isEqualTo("Monitor");
    assertThat(ranks.at("/0/riskReductionWorth").asText()).isEqualTo("Infinity");
    assertClose(ranks.at("/0/riskAchievementWorth"), 1 / failed);
    assertClose(ranks.at("/1/birnbaum"), failed * (1 - failed));
  }

  @Test
  void aCommonCauseAnswersItsFindingAndFollowsItsUnits() {
    Hangar hangar = new Hangar();
    long system = hangar.system("Buses", "IN_USE");
    long type = hangar.type(1e-4);
    long first = hangar.unit(system, "Bus 1", type);
    long second = hangar.unit(system, "Bus 2", type);
    hangar.failure(system, "CATASTROPHIC", gate("all", fails(first), fails(second)));
    hangar.failure(system, "HAZARDOUS", gate("any", fails(first), fails(second)));
    long borrower = hangar.system("Radio", "IN_USE");
    hangar.failure(borrower, "MAJOR", fails(first));
    assertThat(hangar.assessment(system).findValuesAsText("kind"))
        .containsExactly("NO_COMMON_CAUSE");

    long cause = hangar.commonCause(system, 0.05, List.of(first, second));
    JsonNode joined = hangar.assessment(system);
    double own = -Math.expm1(-2e-4);
    double common = -Math.expm1(-2e-4 * 0.05);
    assertClose(joined.at("/failures/0/likelihood/perFlight"), common + (1 - common) * own * own);
    assertThat(joined.findValuesAsText("kind")).containsExactly("COMMON_CAUSE_ALONE");

    // The radio's logic never names the second bus, yet the cause's rate now comes from it.
    Client.ok(api.change("/units/" + second, "{'lruTypeId': %d}".formatted(hangar.type(1e-5))));
    assertClose(
        hangar.listed(borrower).get("margin"), 1e-5 / (-Math.expm1(-2 * (1e-4 + 0.05e-5)) / 2));
    Client.ok(api.delete("/common-causes/" + cause));
    assertClose(hangar.listed(borrower).get("margin"), 1e-5 / (own / 2));
  }

  @Test
  void aCommonCauseGoesWithItsSystemIntoCopiesAnalysesAndPlans() {
    Hangar hangar = new Hangar();
    long system = hangar.system("Pair", "IN_USE");
    long type = hangar.type(1e-6, Hangar.PRICED);
    long first = hangar.unit(system, "A", type, "'checkEveryFlights': 10");
    long second = hangar.unit(system, "B", type, "'checkEveryFlights': 10");
    hangar.failure(system, "MAJOR", gate("all", fails(first), fails(second)));
    hangar.commonCause(system, 0.05, List.of(first, second));
    double perFlight = hangar.assessment(system).at("/failures/0/likelihood/perFlight").asDouble();

    Hangar other = new Hangar();
    long copy =
        api.create(
            "/systems/" + system + "/copies", Map.of("fleetId", other.fleet, "name", "Copy"));
    assertClose(other.assessment(copy).at("/failures/0/likelihood/perFlight"), perFlight);
    assertThat(Client.refused(409, api.delete("/units/" + first))).contains("Loss");
    Client.ok(api.delete("/systems/" + copy));

    String analysis =
        Visitor.loggedInAs("admin")
            .submit("/analyses/new?kind=STATES&system=" + system, Map.of())
            .header("Location");
    assertClose(
        api.get(analysis.replaceFirst("#.*", "") + "/answer").at("/tables/0/rows/0/1/number"),
        perFlight);

    // The two units alone would pass at 1,000 flights; with their common cause only 100 does.
    IntStream.of(10, 100, 1_000)
        .forEach(
            flights ->
                api.create(
                    "/checks",
                    Map.of("fleetId", hangar.fleet, "name", "Check", "everyFlights", flights)));
    String search =
        "/scenarios/"
            + api.create(
                "/scenarios",
                Map.of("fleetId", hangar.fleet, "name", "Plan", "systemIds", List.of(system)))
            + "/search";
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> api.get(search).at("/job/state").asText().equals("DONE"));
    assertThat(
            api.get(search).at("/result/candidates/0/plan").findValue(String.valueOf(type)).asInt())
        .isEqualTo(100);
  }
}
