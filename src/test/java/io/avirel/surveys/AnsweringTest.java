package io.avirel.surveys;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.persistence.Sql;
import io.avirel.testing.Client;
import io.avirel.testing.TestMail;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AnsweringTest {
  @Inject Sql sql;
  private final SurveyPanel survey =
      new SurveyPanel("MINOR", ", 'aircraftType': 'E190', 'phase': 'APPROACH'");
  private final Visitor admin = Visitor.loggedInAs("admin");
  private final Visitor pilot = new Visitor();

  private static Document inUkrainian(Visitor reader, String path) {
    return Visitor.html(reader.request().header("Accept-Language", "uk").get(path));
  }

  @Test
  void aPilotIsBriefedAndAskedWhichIsMoreDangerous() {
    String link = survey.invite("A", "");

    assertThat(pilot.open(link).text()).contains("Who asks", "E190", "Approach", "An example");
    assertThat(pilot.open(link + "/1").select("h1").text())
        .isEqualTo("Which of these two is the more dangerous for the flight?");
    assertThat(pilot.open(link + "/22").select(".choice.score").eachText())
        .containsExactly(
            "0: not at all",
            "1: barely",
            "2: a little",
            "3: moderately",
            "4: largely",
            "5: certainly and fully");
  }

  @Test
  void anEarlierWordingStaysThroughLaterRounds() {
    sql.update("update survey set wording = 'EVIDENCE' where failure_id = ?", survey.failure);
    assertThat(pilot.open(survey.submit("A", question -> 1.0) + "/1").text())
        .contains("says more strongly", "far more");

    Client.ok(Client.ADMIN.post(survey.path + "/close", ""));

    assertThat(
            Client.ok(Client.ADMIN.post(survey.path + "/next-round", "")).get("wording").asText())
        .isEqualTo("EVIDENCE");
    assertThat(
            Client.ok(Client.ADMIN.post(survey.path + "/next-class", "")).get("wording").asText())
        .isEqualTo("DANGER");
  }

  @Test
  void builtInTextsFollowTheReader() {
    String link = survey.submit("A", question -> 3.0);

    assertThat(inUkrainian(pilot, link + "/1").text())
        .contains("Дещо змінюється техніка пілотування", "А, небезпечніша (абсолютна перевага)");
    assertThat(inUkrainian(pilot, link + "/22").text())
        .contains("безумовно")
        .doesNotContain("напевно");
    assertThat(inUkrainian(admin, survey.path).select("main").text())
        .contains("середній", "Коефіцієнт важливості")
        .doesNotContain("The crew", "medium");
    Document editor = inUkrainian(admin, survey.path + "/edit");
    editor.setBaseUri(Client.IN_PROCESS + survey.path + "/edit");
    assertThat(admin.submit(editor, "main form", Map.of()).statusCode()).isEqualTo(303);
    assertThat(Client.ADMIN.get(survey.path).at("/terms/2").asText()).isEqualTo("medium");
  }

  @Test
  void mailIsInTheReadersLanguageOrElseInBoth() {
    String known = Client.unique("known").replace(" ", "") + "@example.org";
    String unknown = Client.unique("unknown").replace(" ", "") + "@example.org";
    survey.invite("A", ", 'email': '" + known + "', 'language': 'UKRAINIAN'");
    survey.invite("B", ", 'email': '" + unknown + "'");

    assertThat(TestMail.await(known, 1).get(0)).contains("Просимо").doesNotContain("Dear");
    assertThat(TestMail.await(unknown, 1).get(0)).contains("Просимо", "Dear B");
  }

  @Test
  void thePreviewHasNoFormThatStores() {
    survey.invite("A", "");

    assertThat(admin.open(survey.path).select("a[href*=/s/]")).isEmpty();
    Document question = admin.open(survey.path + "/preview/1");
    assertThat(question.text()).contains("Nothing is stored", "more dangerous");
    assertThat(question.expectFirst("form.answering").attributes().asList())
        .map(Object::toString)
        .contains("action=\"" + survey.path + "/preview/2\"")
        .noneMatch(attribute -> attribute.startsWith("method"));
  }

  @Test
  void everySubmissionAndLaterChangeLeavesATrace() {
    String link = survey.submit("A", question -> 1.0);
    pilot.submit(link + "/review", Map.of("comment", "Worse at night"));
    assertThat(survey.line("A").get("staffLogin").isNull()).isTrue();

    assertThat(admin.open(link + "/22").text()).contains("marked with your login");
    admin.submit(link + "/22", Map.of("value", "5"));

    assertThat(admin.open(survey.path).select("#panel").text())
        .contains(
            "2 changes after submitting", "Saved from the staff login admin", "Worse at night");
    assertThat(admin.open(survey.path + "/history").text())
        .contains(
            "A (personal link)", "Submitted", "1 of 5", "5 of 5", "Saved from the staff login");
  }

  @Test
  void aRoundStartedInAnotherLanguageCanStillBeEditedAndKeepsWhatAProgramLeavesOut() {
    survey.submit("A", question -> 1.0);
    Client.ok(Client.ADMIN.post(survey.path + "/close", ""));
    String next =
        "/surveys/"
            + Client.ok(
                    Client.ADMIN
                        .request()
                        .header("Accept-Language", "uk")
                        .post(survey.path + "/next-round"))
                .get("id");

    Document editor = inUkrainian(admin, next + "/edit");
    editor.setBaseUri(Client.IN_PROCESS + next + "/edit");

    assertThat(admin.submit(editor, "main form", Map.of("introduction", "Again")).statusCode())
        .isEqualTo(303);
    assertThat(
            Client.ok(Client.ADMIN.change(next, "{'aircraftType': null}"))
                .get("aircraftType")
                .asText())
        .isEqualTo("E190");
  }
}
