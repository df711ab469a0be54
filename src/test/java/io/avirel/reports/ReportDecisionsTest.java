package io.avirel.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReportDecisionsTest {
  private final ReportDesk desk = new ReportDesk();
  private final Hangar hangar = desk.hangar;
  private final Visitor manager = desk.manager;
  private final long system = hangar.system("Radio", "IN_USE");

  ReportDecisionsTest() {
    hangar.failure(
        system,
        "HAZARDOUS",
        Hangar.fails(hangar.unit(system, "Box", hangar.type(1e-4), Hangar.EVIDENT)));
  }

  private Map<String, String> action(String due) {
    return Map.of(
        "status",
        "APPROVED",
        "decisions[0].response",
        "ACTION",
        "decisions[0].reason",
        "Fit a second box",
        "decisions[0].owner",
        "Avionics shop",
        "decisions[0].due",
        due,
        "text",
        "Seen");
  }

  @Test
  void anExceedanceNeedsADecisionAndAConfirmation() throws IOException {
    String report = desk.submit();
    Document page = manager.open(report);
    String due = LocalDate.now(ZoneOffset.UTC).plusDays(30).toString();

    assertThat(manager.submit(page, "#ruling", Map.of("status", "APPROVED")).statusCode())
        .isEqualTo(422);
    assertThat(manager.submit(page, "#ruling", action("")).asString())
        .contains("needs a date", "Fit a second box");
    Document question = Visitor.html(manager.submit(page, "#ruling", action(due)));
    assertThat(Client.ADMIN.get(report).get("status").asText()).isEqualTo("SUBMITTED");
    assertThat(manager.submit(question, "#confirm", Map.of("step", "confirmed")).statusCode())
        .isEqualTo(303);

    String decision = "Action: Fit a second box (Avionics shop, by " + due + ")";
    assertThat(manager.open(report).text()).contains(decision, "Seen");
    assertThat(ReportDesk.printed(report, 2)).contains(decision);
    assertThat(ReportDesk.workbookText(report)).contains(decision);
  }

  @Test
  void aRulingThroughTheApiIsRecordedAsGivenWithNoReason() {
    String report = desk.approve();

    assertThat(Client.ADMIN.get(report + "/decisions").at("/items/0/decision").isNull()).isTrue();
    assertThat(manager.open(report).select("#decisions").text())
        .contains("Radio", "no reason given");
    assertThat(manager.open(report + "/history").text()).contains("no reason given");
  }

  @Test
  void aDecisionOnSomethingElseIsRefused() {
    assertThat(
            Client.refused(
                422,
                manager
                    .withToken()
                    .post(
                        desk.submit() + "/ruling",
                        "{'status': 'APPROVED', 'decisions': [{'systemId': %d, 'failure': 'Other', 'response': 'ACCEPT', 'reason': 'Rare'}]}"
                            .formatted(system))))
        .contains("No such failure");
  }

  @Test
  void aCommentKeepsATypedReason() {
    String report = desk.submit();
    Document page = manager.open(report);
    page.expectFirst("#ruling").attr("action", report + "/comments");

    Document after =
        Visitor.html(
            manager.submit(
                page,
                "#ruling",
                Map.of("reason", "Half a thought", "text", "Whose rate is this?")));

    assertThat(after.expectFirst("#reason").text()).isEqualTo("Half a thought");
    assertThat(after.select("#comments .answer-line").text()).contains("Whose rate is this?");
    assertThat(after.expectFirst("#text").text()).isEmpty();
  }

  @Test
  void theAuthorIsToldOfAReturnUntilItIsRevised() {
    String report = desk.submit();
    String reason = Client.unique("Check the rate");
    manager.submit(manager.open(report), "#ruling", Map.of("status", "RETURNED", "reason", reason));
    Visitor author = Visitor.loggedInAs("admin");

    assertThat(author.open(author.get("/").header("Location")).select("#notices").text())
        .contains(reason);
    assertThat(manager.open("/reports").select("#notices a[href^=/reports]")).isEmpty();

    JsonNode revision = Client.ok(Client.ADMIN.post(report + "/revise", ""));
    assertThat(manager.open("/reports/" + revision.get("id")).select("#returned").text())
        .contains(reason);
    assertThat(author.open("/reports").select("#notices").text()).doesNotContain(reason);
  }
}
