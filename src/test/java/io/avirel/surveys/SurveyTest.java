package io.avirel.surveys;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Client.refused;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.surveys.participants.InvitationMailer;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.TestMail;
import io.avirel.testing.Visitor;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SurveyTest {
  private static final String THREE =
      "[{'text': 'One'}, {'text': '=Two'}, {'text': '<b>Three</b>'}]";

  @Inject EntityManager entities;
  @Inject InvitationMailer invitations;

  private Hangar hangar;
  private long system;
  private long failure;
  private long survey;

  @BeforeEach
  void openSurvey() {
    hangar = new Hangar();
    system = hangar.system("Display", "IN_USE");
    failure = hangar.failure(system, null, "null");
    survey =
        ADMIN.create(
            "/surveys",
            "{'failureId': %d, 'class': 'MINOR', 'situations': %s, 'deadline': '%s'}"
                .formatted(failure, THREE, LocalDate.now(ZoneOffset.UTC).plusDays(1)));
  }

  private long invite(String name, String more) {
    return ADMIN.create(
        "/participants",
        "{'surveyId': %d, 'name': '%s', 'part': 'BOTH'%s}".formatted(survey, name, more));
  }

  private String link(String name) {
    return ADMIN
        .get("/surveys/" + survey + "/participants")
        .get("items")
        .valueStream()
        .filter(line -> line.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow()
        .get("link")
        .asText()
        .replaceAll(".*/s/", "/s/");
  }

  /** Answers every pair alike and every score alike. */
  private Response answer(String name, Double pairs, double scores) {
    String path = link(name).replace("/s/", "/answers/");
    JsonNode sheet = ADMIN.get(path);
    String answers =
        sheet
            .get("questions")
            .valueStream()
            .map(
                question ->
                    "{'first': %s, 'second': %s, 'value': %s}"
                        .formatted(
                            question.get("first"),
                            question.get("second"),
                            question.get("first").equals(question.get("second"))
                                ? Double.valueOf(scores)
                                : pairs))
            .collect(joining(","));
    return ADMIN.post(
        path,
        "{'edition': %s, 'answers': [%s], 'submit': true}"
            .formatted(sheet.get("edition"), answers));
  }

  private JsonNode step(String step) {
    return ok(ADMIN.post("/surveys/" + survey + "/" + step, ""));
  }

  private void sql(String statement) {
    QuarkusTransaction.requiringNew()
        .run(() -> entities.createNativeQuery(statement).executeUpdate());
  }

  @Test
  void aClassFromSurveysAloneIsProvisionalUntilTheNextIsAskedAbout() {
    invite("A", "");
    assertThat(refused(409, ADMIN.post("/surveys/" + survey + "/close", ""))).contains("expert");
    ok(answer("A", 1.0, 4));
    assertThat(hangar.listed(system).get("class").isNull()).isTrue();
    step("close");
    assertThat(hangar.listed(system).get("class").asText()).isEqualTo("MINOR");
    assertThat(hangar.listed(system).get("provisional").asBoolean()).isTrue();

    survey = step("next-class").get("id").asLong();
    assertThat(hangar.listed(system).get("provisional").asBoolean()).isTrue();
    ok(answer("A", 1.0, 0));
    assertThat(step("close").at("/result/term").asInt()).isEqualTo(1);
    assertThat(hangar.listed(system).get("class").asText()).isEqualTo("MINOR");
    assertThat(hangar.listed(system).get("provisional").asBoolean()).isFalse();
  }

  @Test
  void anInconclusiveSurveyGivesNoClassAndAClosedOneIsPermanent() {
    long person = invite("A", "");
    String link = link("A");
    ok(answer("A", 1.0, 0));
    step("close");

    assertThat(hangar.listed(system).get("verdict").asText()).isEqualTo("NOT_ASSESSED");
    assertThat(new Visitor().get(link).asString()).contains("has been closed");
    refused(409, ADMIN.change("/surveys/" + survey, "{'threshold': 2}"));
    refused(409, ADMIN.change("/participants/" + person, "{'exclusion': 'late'}"));
    refused(409, ADMIN.delete("/surveys/" + survey));
    assertThat(refused(409, ADMIN.delete("/systems/" + system))).contains("survey");
    assertThatThrownBy(() -> sql("update survey set threshold = 2 where id = " + survey))
        .hasMessageContaining("cannot be changed");
  }

  @Test
  void questionsFreezeWithTheFirstAnswerAndAStalePageIsRefused() {
    invite("A", "");
    Visitor expert = new Visitor();
    Document stale = expert.open(link("A") + "/1");
    ok(ADMIN.change("/surveys/" + survey, "{'situations': [{'text': 'X'}, {'text': 'Y'}]}"));

    assertThat(expert.submit(stale, "form", Map.of("value", "2")).asString())
        .contains("questions were changed");
    assertThat(expert.submit(link("A") + "/1", Map.of("value", "2")).statusCode()).isEqualTo(303);
    assertThat(refused(422, ADMIN.change("/surveys/" + survey, "{'situations': " + THREE + "}")))
        .contains("frozen");
  }

  @Test
  void twoTabsAndADoubleSubmitLoseNothing() {
    invite("A", "");
    String link = link("A");
    Visitor expert = new Visitor();
    Document first = expert.open(link + "/1");
    Document second = expert.open(link + "/2");
    assertThat(first.select("[aria-pressed=true]")).isEmpty();
    assertThat(second.select(".situation").text()).contains("<b>Three</b>");

    expert.submit(second, "form", Map.of("value", "skip"));
    expert.submit(first, "form", Map.of("value", "-4"));
    expert.submit(first, "form", Map.of("value", "-4"));

    assertThat(expert.submit(first, "form", Map.of("value", "12")).statusCode()).isEqualTo(422);
    assertThat(new Visitor().get(link).header("Location")).isEqualTo(link + "/3");
    assertThat(expert.open(link + "/1").select("[aria-pressed=true]").text())
        .isEqualTo("B, clearly more");
    assertThat(expert.open(link + "/review").text()).contains("4 questions have no answer");
    assertThat(refused(422, answer("A", null, 1))).contains("cannot be ranked");
  }

  @Test
  void exclusionsAndSinglePeopleShowInTheResult() {
    invite("A", "");
    long loud = invite("B", ", 'weight': 2");
    ok(answer("A", 1.0, 1));
    ok(answer("B", 3.0, 5));
    JsonNode result = ADMIN.get("/surveys/" + survey + "/result").get("result");

    assertThat(result.get("term").asInt()).isEqualTo(3);
    assertThat(result.get("decisive").findValuesAsText("levelWithout"))
        .containsExactly("high", "below medium");
    assertThat(result.at("/disagreements/0/highest").asDouble()).isEqualTo(3);
    assertThat(result.get("spread")).hasSize(9);
    refused(409, ADMIN.delete("/participants/" + loud));
    ok(ADMIN.change("/participants/" + loud, "{'exclusion': 'Misread the scale'}"));
    assertThat(ADMIN.get("/surveys/" + survey + "/result").at("/result/term").asInt()).isEqualTo(2);

    Visitor engineer = Visitor.loggedInAs("admin");
    assertThat(engineer.get("/surveys/" + survey + "/answers.csv").asString())
        .contains("B,No,One,'=Two,3,");
    assertThat(engineer.get("/surveys/" + survey + "/results.xlsx").asString()).startsWith("PK");
  }

  @Test
  void aSecondRoundShowsEarlierAnswersWithoutNames() {
    invite("Expert 1", "");
    invite("Expert 2", "");
    ok(answer("Expert 2", 5.0, 3));
    assertThat(new Visitor().open(link("Expert 1") + "/1").select(".earlier")).isEmpty();
    step("close");
    survey = step("next-round").get("id").asLong();

    Document page = new Visitor().open(link("Expert 1") + "/1");
    assertThat(page.select(".choice:has(.earlier)").text())
        .isEqualTo("A, clearly more 1 last round");
    assertThat(page.text()).doesNotContain("Expert 2");
    assertThat(new Visitor().open(link("Expert 2") + "/1").select("[aria-pressed=true]")).isEmpty();
  }

  @Test
  void linksExpireAndCanBeRevokedAndReissued() {
    long person = invite("A", "");
    String old = link("A");
    assertThat(Visitor.loggedInAs(ADMIN.newAccount("MANAGER")).open("/surveys/" + survey).html())
        .doesNotContain(old);
    ok(ADMIN.delete("/participants/" + person + "/link"));
    assertThat(new Visitor().get(old).asString()).contains("withdrawn or replaced");
    ok(ADMIN.post("/participants/" + person + "/link", ""));

    assertThat(new Visitor().get(old).statusCode()).isEqualTo(410);
    assertThat(new Visitor().open(link("A")).text()).contains("about 3 minutes");
    String renewed = link("A");
    sql("update survey set deadline = '2020-01-01' where id = " + survey);
    assertThat(new Visitor().get(renewed).asString()).contains("deadline was 2020-01-01");
    assertThat(link("A")).isEqualTo("null");
  }

  @Test
  void invitationsAndRemindersArriveByMail() {
    String address = Client.unique("expert") + "@example.org";

    Visitor engineer = Visitor.loggedInAs("admin");
    engineer.submit(
        engineer.open("/surveys/" + survey),
        "#panel details form",
        Map.of("people", "Експерт 1 <" + address + ">\nNo address"));

    assertThat(TestMail.await(address, 1).get(0)).contains("Dear Експерт 1", link("Експерт 1"));
    assertThat(step("reminders").get("reminded").asInt()).isZero();
    sql(
        "update mail set queued_at = queued_at - interval '5 days' where recipient = '"
            + address
            + "'");
    invitations.remindNearDeadlines();
    invitations.remindNearDeadlines();
    assertThat(TestMail.await(address, 2).get(1)).startsWith("Reminder");
  }
}
