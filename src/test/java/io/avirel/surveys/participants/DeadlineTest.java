package io.avirel.surveys.participants;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Client.refused;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.platform.persistence.Sql;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Organisation;
import io.avirel.testing.TestClock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A survey that opens on 1 March and has its deadline on the 10th. */
@QuarkusTest
class DeadlineTest {
  private final String domain = "@" + Client.unique("panel") + ".example.org";

  @Inject TestClock clock;
  @Inject InvitationMailer invitations;
  @Inject Sql sql;

  private long id;
  private String survey;

  @BeforeEach
  void openSurvey() {
    clock.set("2024-03-01T09:00:00Z");
    Hangar hangar = new Hangar();
    long failure = hangar.failure(hangar.system("Display", "IN_USE"), null, "null");
    id =
        ADMIN.create(
            "/surveys",
            "{'failureId': %d, 'class': 'MINOR', 'deadline': '2024-03-10'}".formatted(failure));
    survey = "/surveys/" + id;
  }

  private String invite(String name) {
    return "/participants/"
        + ADMIN.create(
            "/participants",
            "{'surveyId': %d, 'name': '%s', 'part': 'BOTH', 'email': '%s'}"
                .formatted(id, name, name + domain));
  }

  private String answersOfTheFirst() {
    return ADMIN
        .get(survey + "/participants")
        .at("/items/0/link")
        .asText()
        .replaceAll(".*/s/", "/answers/");
  }

  private List<String> reminded() {
    return sql.list(
        "select split_part(recipient, '@', 1) from mail where recipient like ? and subject like 'Reminder%' order by id",
        row -> row.getString(1), "%" + domain);
  }

  private List<String> remindedAfterTickAt(String moment) {
    clock.set(moment);
    invitations.remindNearDeadlines();
    return reminded();
  }

  @Test
  void aLinkWorksThroughTheLastDayAndAgainOnceTheDeadlineIsMoved() {
    invite("ann");
    String answers = answersOfTheFirst();
    clock.set("2024-03-10T23:59:59Z");
    JsonNode sheet = ADMIN.get(answers);
    ok(ADMIN.post(answers, Organisation.answer(sheet, 0)));
    JsonNode answered = ADMIN.get(answers);
    assertThat(answered).isNotEqualTo(sheet);

    clock.set("2024-03-11T00:00:00Z");
    assertThat(refused(410, ADMIN.post(answers, Organisation.answer(sheet, 1))))
        .contains("deadline was 2024-03-10");
    assertThat(refused(409, ADMIN.post(survey + "/reminders", ""))).contains("deadline has passed");
    assertThat(refused(422, ADMIN.change(survey, "{'deadline': '2024-03-09'}")))
        .contains("deadline");

    ok(ADMIN.change(survey, "{'deadline': '2024-03-11'}"));
    assertThat(ADMIN.get(answers).get("questions"))
        .isNotEmpty()
        .isEqualTo(answered.get("questions"));
  }

  @Test
  void whoeverStillOwesAnswersIsRemindedOnceInTheLastThreeDays() {
    invite("done");
    String answers = answersOfTheFirst();
    JsonNode sheet = ADMIN.get(answers);
    String all =
        sheet
            .get("questions")
            .valueStream()
            .map(
                asked ->
                    "{'first': %s, 'second': %s, 'value': 1}"
                        .formatted(asked.get("first"), asked.get("second")))
            .collect(joining(","));
    ok(
        ADMIN.post(
            answers,
            "{'edition': %s, 'answers': [%s], 'submit': true}"
                .formatted(sheet.get("edition"), all)));
    invite("slow");
    ok(ADMIN.delete(invite("revoked") + "/link"));
    ok(ADMIN.change(invite("excluded"), "{'exclusion': 'Has left'}"));

    assertThat(remindedAfterTickAt("2024-03-07T23:59:59Z")).isEmpty();
    invite("newcomer");
    assertThat(remindedAfterTickAt("2024-03-08T00:00:00Z")).containsExactly("slow");
    assertThat(remindedAfterTickAt("2024-03-10T23:00:00Z")).containsExactly("slow");
  }

  @Test
  void nobodyIsRemindedOnceTheDeadlineHasPassed() {
    invite("slow");

    assertThat(remindedAfterTickAt("2024-03-11T00:00:00Z")).isEmpty();
  }

  @Test
  void anEngineerCanRemindAtMostOnceAnHour() {
    invite("slow");

    clock.set("2024-03-01T10:00:00Z");
    assertThat(ok(ADMIN.post(survey + "/reminders", "")).get("reminded").asInt()).isZero();
    clock.set("2024-03-01T10:00:01Z");
    assertThat(ok(ADMIN.post(survey + "/reminders", "")).get("reminded").asInt()).isOne();
    assertThat(ok(ADMIN.post(survey + "/reminders", "")).get("reminded").asInt()).isZero();
    assertThat(reminded()).containsExactly("slow");
  }
}
