package io.avirel.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class FormsTest {
  private final Client api = Client.ADMIN;
  private Visitor engineer;

  @Inject EntityManager entities;

  @BeforeEach
  void logIn() {
    engineer = Visitor.loggedInAs("admin");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0,00008|PER_HOUR", "8e-5|PER_HOUR", "80|PER_MILLION_HOURS", "12 500|HOURS_BETWEEN"})
  void aRateCanBeTypedInAnyOfItsForms(String typed, String unit) {
    Response saved =
        engineer.submit(
            "/lru-types/new",
            Map.of(
                "partNumber",
                Client.unique("007"),
                "name",
                "Box",
                "failureRate",
                typed,
                "failureRateUnit",
                unit,
                "rateSource",
                "Sheet"));
    assertThat(api.get(saved.header("Location")).get("failureRate").asDouble()).isEqualTo(8e-5);
  }

  @Test
  void savingAnUntouchedFormChangesNothing() {
    String path =
        "/lru-types/"
            + new Hangar()
                .type(
                    1 / 12_000.0,
                    Hangar.PRICED,
                    "'modes': [{'name': 'loss', 'share': 0.9}, {'name': 'wrong', 'share': 0.1}]");
    JsonNode before = api.get(path);
    assertThat(engineer.open(path + "/edit").expectFirst("#failureRate").val()).isEqualTo("12000");
    assertThat(engineer.submit(path + "/edit", Map.of()).statusCode()).isEqualTo(303);
    assertThat(api.get(path)).isEqualTo(before);
  }

  @Test
  void aRefusedFormKeepsWhatWasTypedAndShowsEveryErrorBesideItsField() {
    Response response =
        engineer.submit(
            "/lru-types/new",
            Map.of(
                "name",
                "<b>\"Box\"</b>",
                "falseAlarm",
                "2",
                "costs.price",
                "1,000",
                "modes[2].name",
                "loss"));
    Document page = Visitor.html(response);

    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(page.expectFirst("#name").val()).isEqualTo("<b>\"Box\"</b>");
    assertThat(page.expectFirst("#partNumber-notes").text()).contains("required");
    assertThat(page.expectFirst("#falseAlarm-notes").text()).contains("at most 1");
    assertThat(page.expectFirst("#costs-price-notes").text()).contains("could mean two things");
    assertThat(page.expectFirst("#modes-0-name").val()).isEqualTo("loss");
    assertThat(page.expectFirst("#modes-0-share-notes").text()).contains("required");
  }

  @Test
  void theSecondOfTwoEditsMeetsAConflict() {
    String path = "/fleets/" + new Hangar().fleet;
    Document opened = engineer.open(path + "/edit");
    Client.ok(api.change(path, "{'aircraft': 13}"));

    Response late = engineer.submit(opened, "main form", Map.of("stopHours", "3"));
    assertThat(late.statusCode()).isEqualTo(409);
    assertThat(late.asString()).contains("Somebody changed this record");
    assertThat(api.get(path).get("aircraft").asInt()).isEqualTo(13);
    assertThat(Client.refused(428, api.request().body(api.get(path).toString()).put(path)))
        .contains("If-Match");
  }

  @Test
  void ofManyEditsSentAtOnceExactlyOneWins() {
    String path = "/fleets/" + new Hangar().fleet;
    JsonNode read = api.get(path);
    List<CompletableFuture<Integer>> edits =
        IntStream.range(20, 26)
            .mapToObj(
                aircraft ->
                    CompletableFuture.supplyAsync(
                        () ->
                            api.put(path, 1, read.<ObjectNode>deepCopy().put("aircraft", aircraft))
                                .statusCode(),
                        task -> new Thread(task).start()))
            .toList();
    assertThat(edits.stream().map(CompletableFuture::join))
        .containsExactlyInAnyOrder(200, 409, 409, 409, 409, 409);
  }

  @Test
  void theHistoryShowsWhoChangedWhatAndCannotBeRewritten() {
    long fleet = new Hangar().fleet;
    Client.ok(api.change("/fleets/" + fleet, "{'basisId': 2}"));

    assertThat(engineer.open("/fleets/" + fleet + "/history").expectFirst(".entry").text())
        .contains("admin", "Certification basis AC 25.1309 AC 23.1309 class III")
        .doesNotContain("Aircraft");
    assertThat(api.get("/history/fleet/" + fleet).at("/items/0/before/basisId").asText())
        .isEqualTo("AC 25.1309");
    assertThatThrownBy(
            () ->
                QuarkusTransaction.requiringNew()
                    .run(() -> entities.createNativeQuery("delete from history").executeUpdate()))
        .hasMessageContaining("cannot be changed");
  }

  @Test
  void listsAreSearchedSortedAndPagedAndTakeTextAsText() {
    String stem = Client.unique("Q");
    for (String ending : List.of("b", "a", "c%")) {
      api.create("/lru-types", Map.of("partNumber", stem + ending, "name", "<script>x</script>"));
    }
    JsonNode page = api.get("/lru-types?q=" + stem + "&sort=-partNumber&size=2&page=2");
    assertThat(page.get("total").asInt()).isEqualTo(3);
    assertThat(page.get("items").findValuesAsText("partNumber")).containsExactly(stem + "a");
    assertThat(api.get("/lru-types?q=" + stem + "_").get("total").asInt()).isZero();
    assertThat(Client.refused(400, api.request().get("/lru-types?sort=id;drop"))).contains("sort");
    assertThat(Client.refused(400, api.request().get("/lru-types?size=5000"))).contains("size");
    assertThat(engineer.open("/lru-types?q=" + stem).select("main script")).isEmpty();
  }
}
