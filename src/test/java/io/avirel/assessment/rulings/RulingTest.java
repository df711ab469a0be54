package io.avirel.assessment.rulings;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Client.refused;
import static io.avirel.testing.Hangar.EVIDENT;
import static io.avirel.testing.Hangar.fails;
import static io.avirel.testing.Hangar.gate;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RulingTest {
  private final Hangar hangar = new Hangar();
  private final long system = hangar.system("System", "IN_USE");
  private final long monitor =
      hangar.unit(system, "Monitor", hangar.type(1e-6), "'checkEveryFlights': 600");
  private final long failure =
      hangar.failure(
          system,
          "HAZARDOUS",
          gate(
              "all",
              fails(monitor),
              fails(hangar.unit(system, "Lane", hangar.type(1e-7), EVIDENT))));
  private final String findings = "/failures/" + failure + "/findings";
  private final String key = ADMIN.get(findings).at("/items/0/key").asText();

  private Response rule(String reason) {
    return ADMIN.post(findings, Map.of("finding", key, "reason", reason));
  }

  private int open() {
    return hangar.listed(system).get("openFindings").asInt();
  }

  private void checkEvery(int flights) {
    ok(ADMIN.change("/units/" + monitor, "{'checkEveryFlights': %d}".formatted(flights)));
  }

  @Test
  void aMetLimitLooksDifferentOnEveryPageUntilItsFindingIsRuledOn() {
    Visitor engineer = Visitor.loggedInAs("admin");
    long report = ADMIN.create("/reports", "{'fleetId': %d, 'title': 'T'}".formatted(hangar.fleet));
    List<String> pages =
        List.of("/fleets/" + hangar.fleet, "/systems/" + system, findings, "/reports/" + report);
    for (String page : pages) {
      assertThat(engineer.open(page).select(".verdict-OPEN")).as(page).isNotEmpty();
      assertThat(engineer.open(page).select(".verdict-MEETS")).as(page).isEmpty();
    }

    assertThat(
            engineer
                .submit(findings, Map.of("reason", "<b>Agreed</b> with the maker"))
                .statusCode())
        .isEqualTo(303);
    for (String page : pages) {
      assertThat(engineer.open(page).select(".verdict-OPEN")).as(page).isEmpty();
      assertThat(engineer.open(page).select(".verdict-MEETS")).as(page).isNotEmpty();
    }
    assertThat(engineer.open("/systems/" + system + "/history").text())
        .contains("<b>Agreed</b> with the maker");
  }

  @Test
  void aRulingNeedsAReasonAndCanBeWithdrawn() {
    assertThat(refused(422, rule(" "))).startsWith("reason");
    ok(rule("Agreed"));
    refused(409, rule("Again"));
    assertThat(open()).isZero();

    ok(ADMIN.request().queryParam("finding", key).delete(findings));
    assertThat(open()).isEqualTo(1);
  }

  @Test
  void aRulingLapsesWhenItsFigureGetsWorseButNotWhenItGetsBetter() {
    ok(rule("Agreed"));
    checkEvery(550);
    assertThat(open()).isZero();
    checkEvery(601);
    assertThat(open()).isEqualTo(1);
    assertThat(ADMIN.get(findings).at("/items/0/lapsedRuling/reason").asText()).isEqualTo("Agreed");
  }

  @Test
  void aRulingLapsesWhenTheClassGetsWorse() {
    ok(rule("Agreed"));
    ok(
        ADMIN.change(
            "/failures/" + failure, "{'effects': %s}".formatted(Hangar.effects("CATASTROPHIC"))));
    assertThat(ADMIN.get(findings).at("/items/0/open").asBoolean()).isTrue();
  }

  @Test
  void aPageThatShowedASmallerFigureCannotRuleOnALargerOne() {
    Visitor engineer = Visitor.loggedInAs("admin");
    Document stale = engineer.open(findings);
    checkEvery(6_000);
    assertThat(
            engineer.submit(stale, "main form[method=post]", Map.of("reason", "Agreed")).asString())
        .contains("worse since you read it");
    assertThat(open()).isEqualTo(1);
  }
}
