package io.avirel.programme;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.programme.investigations.InvestigationMailer;
import io.avirel.reports.ReportDesk;
import io.avirel.testing.Client;
import io.avirel.testing.TestMail;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class InvestigationTest {
  @Inject InvestigationMailer mailer;

  private final Client api = Client.ADMIN;
  private final TechLog log = new TechLog(api);
  private final Visitor manager = Visitor.loggedInAs(api.newAccount("MANAGER"));
  private final Client managersScript = manager.withToken();

  InvestigationTest() {
    log.store("defects", TechLog.pilotReports(-26, -3, 1));
    log.store("defects", TechLog.pilotReports(-2, 0, 9));
  }

  private String open() {
    return "/investigations/"
        + Client.ok(api.post(log.path + "/investigations?month=2025-06", "")).at("/items/0/id");
  }

  private Response rule(String investigation, boolean close) {
    return managersScript.post(
        investigation + "/ruling",
        "{'close': %s, 'reason': 'Read', 'version': %s}"
            .formatted(close, api.get(investigation).get("version")));
  }

  private void finish(String investigation) {
    Client.ok(
        api.change(
            investigation,
            "{'cause': 'Chafed loom', 'actions': [{'text': 'Reroute', 'owner': 'admin', 'due': '2025-06-30', 'doneOn': '2025-06-28'}]}"));
  }

  @Test
  void itClosesOnlyWithACauseAndItsActionsDoneAndThenStays() {
    String investigation = open();
    assertThat(Client.ok(api.post(log.path + "/investigations?month=2025-06", "")).get("items"))
        .isEmpty();
    assertThat(Client.refused(409, rule(investigation, true))).contains("cause");

    finish(investigation);
    assertThat(manager.open("/reports").select("#notices a[href=" + investigation + "]"))
        .hasSize(1);
    Client.ok(rule(investigation, false));
    assertThat(manager.open("/reports").select("#notices a[href=" + investigation + "]")).isEmpty();
    Client.ok(rule(investigation, true));

    Client.refused(409, api.change(investigation, "{'cause': 'Other'}"));
    Client.refused(409, api.delete(investigation));
  }

  @ParameterizedTest
  @CsvSource({"2,1,TOO_EARLY", "6,1,IMPROVED", "6,7,UNCLEAR", "6,20,WORSE"})
  void theEffectCountsOnlyBeyondItsBounds(int months, int reportsAMonth, String verdict) {
    String investigation = open();
    finish(investigation);
    log.store("defects", TechLog.pilotReports(1, months, reportsAMonth));

    JsonNode effect = api.get(investigation + "/effect").get("effect");

    assertThat(effect.get("verdict").asText()).isEqualTo(verdict);
    assertThat(effect.at("/before/rate/rate").asDouble()).isEqualTo(18);
    assertThat(effect.at("/after/rate/rate").asDouble()).isEqualTo(2 * reportsAMonth);
  }

  @Test
  void anOwnerIsMailedAndRemindedOnceAndSeesItOnLanding() {
    String username = api.newAccount("ENGINEER");
    Client.ok(
        api.change(
            "/accounts/" + api.get("/accounts?q=" + username).at("/items/0/id"),
            "{'email': '" + username + "@example.org'}"));
    String investigation = open();

    Client.ok(
        api.change(
            investigation,
            "{'actions': [{'text': 'Inspect', 'owner': '"
                + username
                + "', 'due': '2025-07-01'}]}"));
    mailer.remind();
    mailer.remind();

    assertThat(String.join(" ", TestMail.await(username + "@example.org", 2)))
        .contains("You have work", "overdue", investigation);
    assertThat(
            Visitor.loggedInAs(username)
                .open("/fleets/" + log.hangar.fleet)
                .select("#notices")
                .text())
        .contains("Inspect, overdue since 2025-07-01");
  }

  @Test
  void theMonthlyReportOpensWhatIsMissingAndIsFrozen() throws IOException {
    String report =
        "/reports/"
            + api.create(
                "/reports",
                Map.of("fleetId", log.hangar.fleet, "title", "June", "month", "2025-06"));
    Client.ok(api.post(report + "/submit", ""));
    Client.ok(managersScript.post(report + "/ruling", "{'status': 'APPROVED'}"));
    String printed = ReportDesk.printed(report, 99);

    log.store("defects", TechLog.pilotReports(-26, 0, 9));

    assertThat(log.month(0).get("alerts")).isEmpty();
    assertThat(ReportDesk.printed(report, 99))
        .isEqualTo(printed)
        .contains(
            "Approved",
            "Monthly reliability report for 2025-06",
            "above its alert level",
            "Pilot reports: 34",
            "open; owner admin",
            "dashed: Alert level");
    assertThat(ReportDesk.workbookText(report))
        .contains("above its alert level", "Pilot reports: 34");
    assertThat(api.get(report + "/verification").get("passed").asBoolean()).isTrue();
    assertThat(manager.open(report).select("#alerts").text()).contains("18 per 1,000 flight hours");
  }

  @Test
  void monthsThatWereNotImportedProveNoEffect() {
    String investigation = open();
    finish(investigation);
    log.store("defects", "date,registration,ata,reported_by\n2025-12-01,#,2110,pilot");

    assertThat(api.get(investigation + "/effect").at("/effect/verdict").asText())
        .isEqualTo("TOO_EARLY");
  }

  @Test
  void itFollowsItsAircraftToANewRegistration() {
    long id =
        api.create(
            "/investigations",
            Map.of(
                "fleetId",
                log.hangar.fleet,
                "measure",
                "REPEAT_DEFECT",
                "code",
                "3410",
                "registration",
                log.tail,
                "month",
                "2025-06",
                "title",
                "Again",
                "owner",
                "admin"));
    Client.ok(
        api.change(
            "/records/aircraft/" + api.get("/records/aircraft?q=" + log.tail).at("/items/0/id"),
            "{'registration': '" + log.tail + "Z'}"));

    assertThat(api.get("/investigations/" + id).get("registration").asText())
        .isEqualToIgnoringCase(log.tail + "Z");
  }
}
