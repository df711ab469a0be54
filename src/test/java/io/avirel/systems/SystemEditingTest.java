package io.avirel.systems;

import static io.avirel.testing.Hangar.fails;
import static io.avirel.testing.Hangar.gate;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SystemEditingTest {
  private static final String MODES =
      "'modes': [{'name': 'loss', 'share': 0.9}, {'name': 'wrong', 'share': 0.1}]";

  private final Client api = Client.ADMIN;
  private Hangar hangar;
  private long type;
  private long power;
  private long bus;
  private long radio;
  private long receiver;
  private long failure;

  @BeforeEach
  void aRadioOnASharedBus() {
    hangar = new Hangar();
    type = hangar.type(1e-4, MODES, Hangar.PRICED);
    power = hangar.system("Power", "IN_USE");
    bus = hangar.unit(power, "Bus", hangar.type(1e-6, Hangar.PRICED));
    radio = hangar.system("Radio", "IN_USE", "'takesFrom': [%d]".formatted(power));
    receiver = hangar.unit(radio, "Receiver", type, "'checkEveryFlights': 5");
    failure =
        hangar.failure(
            radio,
            "MINOR",
            gate("any", "{'unit': %d, 'mode': 'wrong'}".formatted(receiver), fails(bus)));
  }

  @Test
  void whatIsInUseCannotBeDeleted() {
    for (String path :
        List.of(
            "/units/" + bus,
            "/units/" + receiver,
            "/systems/" + power,
            "/lru-types/" + type,
            "/fleets/" + hangar.fleet)) {
      assertThat(Client.refused(409, api.delete(path))).as(path).contains("Radio");
    }
    assertThat(Client.refused(409, api.delete("/bases/1"))).contains("used by");
  }

  @Test
  void aSystemTakesItsOwnPartsWithItAndLeavesItsHistory() {
    Client.ok(api.delete("/systems/" + radio));
    Client.refused(404, api.request().get("/failures/" + failure));
    Client.ok(api.delete("/systems/" + power));
    assertThat(api.get("/history/system/" + radio).at("/items/0/action").asText())
        .isEqualTo("DELETED");
  }

  @Test
  void aModeInUseCannotBeTakenAway() {
    assertThat(Client.refused(422, api.change("/lru-types/" + type, "{'modes': []}")))
        .contains("Radio");
    assertThat(
            Client.refused(
                422,
                api.change("/units/" + receiver, "{'lruTypeId': %d}".formatted(hangar.type(1e-4)))))
        .contains("mode");
    assertThat(api.get("/lru-types/" + type).get("modes")).hasSize(2);
  }

  @Test
  void logicCanNameOnlyWhatItsFleetHas() {
    Hangar other = new Hangar();
    long foreign = other.unit(other.system("Other", "IN_USE"), "X", type);
    assertThat(
            Client.refused(
                422, api.change("/failures/" + failure, "{'when': %s}".formatted(fails(foreign)))))
        .contains("another fleet");
    assertThat(
            Client.refused(
                422, api.change("/failures/" + failure, "{'when': {'unit': 'Receiver'}}")))
        .contains("no record");
  }

  @Test
  void aCopyUsesTheOtherFleetsBusOrFailingThatItsOwn() {
    Hangar other = new Hangar();
    String destination = "{'fleetId': %d, 'name': '%s'}";
    long alone =
        api.create("/systems/" + radio + "/copies", destination.formatted(other.fleet, "Alone"));
    api.create("/systems/" + power + "/copies", destination.formatted(other.fleet, "Power"));
    long fed =
        api.create("/systems/" + radio + "/copies", destination.formatted(other.fleet, "Fed"));

    assertThat(api.get("/systems/" + alone + "/units").findValuesAsText("label"))
        .containsExactly("Receiver", "Bus (Power)");
    assertThat(api.get("/systems/" + fed + "/units").findValuesAsText("label"))
        .containsExactly("Receiver");
    for (long copy : List.of(alone, fed)) {
      assertThat(other.listed(copy).get("margin")).isEqualTo(hangar.listed(radio).get("margin"));
    }
  }

  @Test
  void thePlanSetsTheIntervalsOfHiddenUnitsOnly() {
    long evident = hangar.unit(radio, "Second", type, "'evident': true");
    Visitor engineer = Visitor.loggedInAs("admin");
    assertThat(
            engineer
                .submit(
                    "/systems/" + radio + "/plan",
                    Map.of("types[0].checkEveryFlights", "40", "types[0].spares", "3"))
                .statusCode())
        .isEqualTo(303);

    assertThat(api.get("/units/" + receiver).get("checkEveryFlights").asInt()).isEqualTo(40);
    assertThat(api.get("/units/" + evident).get("checkEveryFlights").asInt()).isEqualTo(1);
    assertThat(hangar.assessment(radio).at("/spares/0/stock").asInt()).isEqualTo(3);

    Document stale = engineer.open("/systems/" + radio + "/plan");
    Client.ok(api.change("/units/" + receiver, "{'checkEveryFlights': 10}"));
    assertThat(engineer.submit(stale, "main form", Map.of()).statusCode()).isEqualTo(409);
  }

  @Test
  void theStructureEditorWorksWithoutJavaScriptAndStoresNothingUntilSaved() {
    Visitor engineer = Visitor.loggedInAs("admin");
    BiFunction<Response, Map<String, String>, Response> next =
        (page, typed) -> engineer.submit(Visitor.html(page), "#editor", typed);

    Response draft =
        engineer.submit("/failures/" + failure + "/logic", Map.of("do", "start:TWO_OF_THREE"));
    draft = next.apply(next.apply(draft, Map.of("do", "confirm")), Map.of("do", "save"));
    assertThat(draft.statusCode()).isEqualTo(422);
    assertThat(Visitor.html(draft).expectFirst("[aria-invalid]").id()).isEqualTo("n_1");
    assertThat(api.get("/failures/" + failure).get("version").asInt()).isEqualTo(1);

    draft = next.apply(draft, Map.of("n_2", "unit:" + bus, "do", "remove:n_1"));
    draft = next.apply(draft, Map.of("do", "wrap:n"));
    assertThat(
            next.apply(draft, Map.of("n_1", "unit:" + receiver + ":loss", "do", "save"))
                .statusCode())
        .isEqualTo(303);
    assertThat(api.get("/history/system/" + radio).at("/items/0/after/when").asText())
        .isEqualTo("any of (2 or more of (Receiver, Bus (Power)), Receiver: loss)");
  }

  @Test
  void editingEffectsKeepsTheLogicAndEachPhaseInItsRow() {
    Visitor.loggedInAs("admin")
        .submit(
            "/failures/" + failure + "/edit",
            Map.of(
                "effects[1].severity",
                "MAJOR",
                "effects[1].crewTold",
                "true",
                "effects[1].takenOverBy",
                "" + power));
    JsonNode saved = api.get("/failures/" + failure);
    assertThat(saved.findValuesAsText("phase")).containsExactly("TAKE_OFF", "CRUISE", "LANDING");
    assertThat(saved.at("/effects/0/takenOverBy/0").asLong()).isEqualTo(power);
    assertThat(saved.at("/when/any")).hasSize(2);
  }
}
