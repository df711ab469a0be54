package io.avirel.surveys;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.surveys.answering.AnswerService;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A survey on a failure of its own, and people who answer it by their links without a login. */
final class SurveyPanel {
  final Hangar hangar = new Hangar();
  final long system = hangar.system("Display", "IN_USE");
  final long failure = hangar.failure(system, null, "null");
  final String path;
  private final long id;

  SurveyPanel(String severity, String fields) {
    id =
        Client.ADMIN.create(
            "/surveys",
            "{'failureId': %d, 'class': '%s', 'deadline': '%s'%s}"
                .formatted(failure, severity, LocalDate.now(ZoneOffset.UTC).plusDays(1), fields));
    path = "/surveys/" + id;
  }

  static String situations(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> "{'text': 'S" + number + "'}")
        .collect(joining(",", ", 'situations': [", "]"));
  }

  /** Returns their link. */
  String invite(String name, String fields) {
    Client.ADMIN.create(
        "/participants",
        "{'surveyId': %d, 'name': '%s', 'part': 'BOTH'%s}".formatted(id, name, fields));
    return line(name).get("link").asText().replaceAll(".*/s/", "/s/");
  }

  JsonNode line(String name) {
    return Client.ADMIN
        .get(path + "/participants")
        .get("items")
        .valueStream()
        .filter(line -> line.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Invites somebody who submits these answers, and returns their link. */
  String submit(String name, Function<Question, Double> answer) {
    String link = invite(name, "");
    JsonNode sheet = Client.ADMIN.get(link.replace("/s/", "/answers/"));
    List<AnswerService.GivenAnswer> answers =
        sheet
            .get("questions")
            .valueStream()
            .map(asked -> new Question(asked.get("first").asInt(), asked.get("second").asInt()))
            .map(
                question ->
                    new AnswerService.GivenAnswer(
                        question.first(), question.second(), answer.apply(question)))
            .toList();
    Client.ok(
        RestAssured.given()
            .contentType(ContentType.JSON)
            .body(new AnswerService.AnswerBatch(sheet.get("edition").asText(), answers, true, null))
            .post("/api/v1" + link.replace("/s/", "/answers/")));
    return link;
  }
}
