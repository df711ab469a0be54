package io.avirel.library;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LibraryTest {
  private final Client api = Client.ADMIN;
  private final Hangar hangar = new Hangar();
  private final String fleet = "/fleets/" + hangar.fleet;

  private Response add(String key, Map<String, Long> types, String... notFitted) {
    return api.post(
        fleet + "/library",
        Map.of("systems", List.of(Map.of("key", key, "lruTypes", types, "notFitted", notFitted))));
  }

  private static long idOf(Response added) {
    return Client.ok(added).at("/items/0/id").asLong();
  }

  @Test
  void theIndexListsEveryFileAndNoneHoldsARate() throws IOException {
    Path folder = Path.of("src/main/resources/library");
    List<String> listed = Files.readAllLines(folder.resolve("index.txt"));
    assertThat(folder.toFile().list((parent, name) -> name.endsWith(".yaml")))
        .containsExactlyInAnyOrderElementsOf(listed);
    assertThat(GenericSystems.ALL)
        .hasSizeGreaterThanOrEqualTo(25)
        .extracting(GenericSystem::key)
        .contains("mls", "adf");
    assertThat(
            GenericSystems.ALL.stream()
                .map(system -> system.ataCodes().get(0).substring(0, 2))
                .distinct())
        .containsExactly("22", "23", "31", "34");
    for (String file : listed) {
      assertThat(Files.readString(folder.resolve(file)))
          .startsWith("# Model-written and unreviewed")
          .doesNotContainPattern("(?i)failureRate|mtbf");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "uk"})
  void everyVariantGivesAProvisionalClassAndAVerdict(String language) {
    long type = hangar.type(5e-5, Hangar.PRICED);
    List<Map<String, Object>> chosen =
        api.get("/library")
            .get("items")
            .valueStream()
            .filter(item -> item.get("savedId").isNull())
            .map(
                item ->
                    Map.of(
                        "key",
                        item.get("key").asText(),
                        "lruTypes",
                        item.get("roles")
                            .valueStream()
                            .collect(toMap(role -> role.get("key").asText(), role -> type))))
            .toList();

    Client.ok(
        api.request()
            .header("Accept-Language", language)
            .body(Map.of("systems", chosen))
            .post(fleet + "/library"));

    assertThat(api.get("/systems?size=200&fleetId=" + hangar.fleet).get("items"))
        .hasSize(chosen.size())
        .allSatisfy(
            system -> {
              assertThat(system.get("provisional").asBoolean()).isTrue();
              assertThat(system.get("verdict").asText()).isIn("MEETS", "EXCEEDS");
              assertThat(system.at("/indicators/kog").isNumber()).isTrue();
              assertThat(system.get("name").asText().matches(".*[а-я].*"))
                  .isEqualTo(language.equals("uk"));
            });
  }

  @Test
  void aDualSystemNeedsBothLanesOrTheirSharedAntenna() {
    long receiver = hangar.type(1e-4);
    long system = idOf(add("mls-dual", Map.of("receiver", receiver, "antenna", hangar.type(1e-6))));

    double lane = -Math.expm1(-2e-4);
    double antenna = -Math.expm1(-2e-6);
    JsonNode failures = hangar.assessment(system).get("failures");
    assertThat(failures.at("/0/likelihood/perFlight").asDouble())
        .isCloseTo(antenna + (1 - antenna) * lane * lane, within(1e-18));
    assertThat(failures.at("/1/likelihood/perFlight").asDouble())
        .isCloseTo((1 - 0.95 * 0.95) * lane * lane, within(1e-20));
    assertThat(hangar.listed(system).get("subclass").asText()).isEqualTo("PSI_12");
    assertThat(api.get("/lru-types/" + receiver).get("placeholderShares").asBoolean()).isTrue();
    assertThat(Visitor.loggedInAs("admin").open("/systems/" + system).text())
        .contains("rests on placeholder mode shares", "model-written and unreviewed");
  }

  @Test
  void aRoleIsNeverLeftOutUnaskedAndATypesOwnModesAreKept() {
    long own = hangar.type(1e-4, Hangar.MODES);
    long odd = hangar.type(1e-4, "'modes': [{'name': 'dead', 'share': 1}]");
    assertThat(Client.refused(422, add("adf-single", Map.of("receiver", own))))
        .contains("lruTypes.antenna");
    assertThat(Client.refused(422, add("adf-single", Map.of("antenna", own), "receiver")))
        .contains("lruTypes.receiver");
    assertThat(Client.refused(422, add("adf-single", Map.of("receiver", odd), "antenna")))
        .contains("misleading", "dead");
    assertThat(api.get("/systems?fleetId=" + hangar.fleet).get("items")).isEmpty();

    long system = idOf(add("adf-single", Map.of("receiver", own), "antenna"));

    assertThat(api.get("/lru-types/" + own).get("version").asInt()).isOne();
    assertThat(api.get("/systems/" + system).get("description").asText())
        .contains("not fitted: Antenna");
  }

  @Test
  void aClassStaysProvisionalThroughEditsUntilManyAreConfirmedAtOnce() {
    long system = idOf(add("adf-single", Map.of("receiver", hangar.type(1e-5)), "antenna"));
    List<String> failures =
        api.get("/systems/" + system + "/failures")
            .get("items")
            .valueStream()
            .map(failure -> "/failures/" + failure.get("id"))
            .toList();
    failures.forEach(
        failure -> Client.ok(api.change(failure, "{'suggested': false, 'description': 'Read'}")));
    assertThat(hangar.listed(system).get("provisional").asBoolean()).isTrue();
    Visitor admin = Visitor.loggedInAs("admin");
    Document seen = admin.open(fleet + "/classes?all=true");

    Client.ok(api.change(failures.get(1), "{'effects': " + Hangar.effects("HAZARDOUS") + "}"));
    assertThat(admin.submit(seen, "main form[method=post]", Map.of()).statusCode()).isEqualTo(409);
    assertThat(api.get(fleet + "/classes").get("items")).hasSize(2);
    admin.submit(fleet + "/classes?all=true", Map.of());

    assertThat(hangar.listed(system).get("provisional").asBoolean()).isFalse();
  }

  @Test
  void aSavedSystemKeepsItsSharedUnitsCausesAndRaisedClass() {
    long type = hangar.type(1e-4, Hangar.MODES);
    long power = hangar.system("Power", "IN_USE");
    String bus = Hangar.fails(hangar.unit(power, "Bus", type, Hangar.EVIDENT));
    long system = hangar.system("Radio", "IN_USE", "'takesFrom': [" + power + "]");
    List<Long> lanes =
        Stream.of("A", "B")
            .map(label -> hangar.unit(system, label, type, "'checkEveryFlights': 10"))
            .toList();
    hangar.commonCause(system, 0.1, lanes);
    long failure =
        hangar.failure(
            system,
            "MINOR",
            Hangar.gate(
                "any",
                bus,
                Hangar.gate(
                    "all", Hangar.fails(lanes.get(0), "loss"), Hangar.fails(lanes.get(1)))));
    Client.ok(
        api.put(
            "/failures/" + failure + "/decision",
            0,
            "{'class': 'MAJOR', 'proposed': 'MINOR', 'reason': 'Terrain'}"));
    JsonNode entry =
        Client.ok(api.post("/library", Map.of("systemId", system, "name", Client.unique("Ours"))));

    long again = idOf(add(entry.get("key").asText(), Map.of("role1", type)));

    assertThat(hangar.perFlightHour(again)).isCloseTo(hangar.perFlightHour(system), within(1e-18));
    assertThat(hangar.listed(again).get("class").asText()).isEqualTo("MAJOR");
    assertThat(hangar.listed(again).get("provisional").asBoolean()).isTrue();
    assertThat(
            Visitor.loggedInAs("admin")
                .open("/library/entries/" + entry.get("key").asText())
                .text())
        .contains("Bus (Power)");
    Client.ok(api.delete("/library/" + entry.get("savedId")));
  }

  @Test
  void aLaneThatMisleadsBesideALostOneCounts() {
    long type = hangar.type(5e-5);
    double lane = -Math.expm1(-1e-4);
    JsonNode dual =
        hangar
            .assessment(idOf(add("air-data-dual", Map.of("computer", type), "probe")))
            .at("/failures/1");
    JsonNode triple =
        hangar
            .assessment(idOf(add("air-data-triple", Map.of("computer", type), "probe")))
            .at("/failures/1");

    double misleads = 0.05 * lane;
    double lost = 0.95 * lane;
    assertThat(dual.at("/likelihood/perFlight").asDouble())
        .isCloseTo(misleads * misleads + 2 * misleads * lost, within(1e-20));
    assertThat(triple.at("/likelihood/perFlight").asDouble())
        .isCloseTo(
            3 * misleads * misleads * (1 - misleads)
                + Math.pow(misleads, 3)
                + 3 * misleads * lost * lost,
            within(1e-20));
  }
}
