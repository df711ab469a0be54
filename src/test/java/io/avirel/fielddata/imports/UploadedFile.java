package io.avirel.fielddata.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.avirel.testing.Visitor;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A file on its import page, which a test answers and stores as an engineer would. */
final class UploadedFile {
  private final Visitor engineer;
  private final String path;
  private Document page;

  UploadedFile(Visitor engineer, String kind, String name, byte[] bytes) {
    this.engineer = engineer;
    path =
        engineer
            .request()
            .multiPart("csrf", engineer.csrfToken())
            .multiPart("file", name, bytes)
            .post("/imports/new?kind=" + kind)
            .header("Location");
    page = settled();
  }

  String text() {
    return page.select("main").text();
  }

  List<String> questions() {
    return page.select("#questions label").eachText();
  }

  String updates() {
    return page.select("#updates tbody").text();
  }

  /**
   * Chooses, for the question that holds each odd text, the option that holds the next, and checks
   * again.
   */
  UploadedFile answer(String... questionsAndOptions) {
    Map<String, String> typed = new HashMap<>();
    for (int index = 0; index < questionsAndOptions.length; index += 2) {
      String question = questionsAndOptions[index];
      String option = questionsAndOptions[index + 1];
      Element select =
          page.select(".question").stream()
              .filter(one -> one.expectFirst("label").text().contains(question))
              .findFirst()
              .orElseThrow(() -> new AssertionError(question + " in " + text()))
              .expectFirst("select");
      typed.put(
          select.attr("name"),
          select.select("option").stream()
              .filter(one -> one.text().contains(option))
              .findFirst()
              .orElseThrow(() -> new AssertionError(option + " in " + select.text()))
              .val());
    }
    return send(typed);
  }

  UploadedFile store() {
    assertThat(send(Map.of("do", "store")).text()).contains("Imported.");
    return this;
  }

  void undo() {
    assertThat(engineer.submit(path + "/undo", Map.of()).statusCode()).isEqualTo(303);
  }

  void discard() {
    engineer.submit(page, "form[action$=discard]", Map.of());
  }

  private UploadedFile send(Map<String, String> typed) {
    engineer.submit(page, "form.panel", typed);
    page = settled();
    return this;
  }

  private Document settled() {
    return await()
        .pollDelay(Duration.ZERO)
        .atMost(Duration.ofMinutes(1))
        .until(() -> engineer.open(path), shown -> shown.select("form[action$=cancel]").isEmpty());
  }
}
