package io.avirel.assessment;

import static io.avirel.testing.Hangar.fails;
import static io.avirel.testing.Hangar.gate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AssessmentTest {
  private final Client api = Client.ADMIN;
  private Hangar hangar;

  @BeforeEach
  void aFleet() {
    hangar = new Hangar();
  }

  private long singleUnitSystem(String name, Double rate, String severity) {
    long system = hangar.system(name, "IN_USE");
    hangar.failure(system, severity, fails(hangar.unit(system, "A", hangar.type(rate))));
    return system;
  }

  @Test
  void aStoredSystemCostsWhatTheReferenceCaseDoes() {
    String checks = "'missedFailure': 0.05";
    long receiver =
        hangar.type(1.2e-4, checks, "'falseAlarm': 0.001, 'falseRemovalRate': 6e-5", Hangar.PRICED);
    long panel =
        hangar.type(
            2e-6,
            checks,
            "'falseAlarm': 0.0001",
            Hangar.PRICED.replace("42000", "9000").replace("5040", "1080"));
    long system = hangar.system("Radio", "IN_USE");
    hangar.failure(
        system,
        "MAJOR",
        gate(
            "any",
            gate(
                "all",
                fails(hangar.unit(system, "R1", receiver)),
                fails(hangar.unit(system, "R2", receiver))),
            fails(hangar.unit(system, "CP", panel))));
    Client.ok(
        api.change(
            "/systems/" + system + "/plan",
            """
        {'strategy': 'SCREEN',
         'screen': {'capital': 160000, 'yearlyUpkeep': 12800, 'falseReject': 0.02, 'falseAccept': 0.03},
         'types': [{'lruTypeId': %d, 'checkEveryFlights': 2, 'spares': 5}, {'lruTypeId': %d, 'spares': 1}]}
        """
                .formatted(receiver, panel)));

    JsonNode listed = hangar.listed(system);
    assertThat(listed.at("/indicators/psez").asDouble())
        .isCloseTo(1615676.9841035, withinPercentage(1e-7));
    assertThat(listed.at("/shortfall/re").asDouble())
        .isCloseTo(4.3732653035725e-6, withinPercentage(1e-7));
    assertThat(listed.at("/shortfall/kg").asDouble())
        .isCloseTo(4.9022792910979e-4, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      IN_USE     | 'priced': false       | PSI_12 | ["PSEZ","RE"]
      STANDBY    | 'priced': false       | PSI_22 | ["PSEZ","KOG"]
      DEFERRABLE | 'priced': true        | PSI_31 | ["PSEZ"]
      DEFERRABLE | 'priced': false       | PSI_32 | ["PSEZ","KG"]
      DEFERRABLE | 'continuousUse': true | PSI_32 | ["PSEZ","KTV"]
      """)
  void theAnswersSetTheSubclassAndItsIndicators(
      String consequence, String field, String subclass, String governing) {
    JsonNode listed = hangar.listed(hangar.system("S", consequence, field));
    assertThat(listed.get("subclass").asText()).isEqualTo(subclass);
    assertThat(listed.get("governing").toString()).isEqualTo(governing);
  }

  @Test
  void whatNeedsAttentionIsListedFirstAndPlacedInTheMatrix() {
    singleUnitSystem("A meets", 1e-6, "MAJOR");
    singleUnitSystem("B no rate", null, "MAJOR");
    singleUnitSystem("C no class", 1e-6, null);
    singleUnitSystem("D exceeds", 1e-4, "MAJOR");

    assertThat(
            api.get("/systems?fleetId=" + hangar.fleet)
                .get("items")
                .valueStream()
                .map(system -> system.get("verdict").asText()))
        .containsExactly("EXCEEDS", "NOT_ASSESSED", "NO_DATA", "MEETS");
    Visitor reader = Visitor.loggedInAs("admin");
    String cell =
        reader
            .open("/fleets/" + hangar.fleet)
            .expectFirst(".zone-over a")
            .attr("href")
            .replace("#systems", "");
    assertThat(reader.open(cell).select("#list tbody th").eachText()).containsExactly("D exceeds");
  }

  @Test
  void missingDataIsMissingAndSaysWhereItIsEntered() {
    JsonNode unrated = hangar.assessment(singleUnitSystem("Unrated", null, "MINOR"));
    assertThat(unrated.get("indicators").valueStream()).allMatch(JsonNode::isNull);
    assertThat(unrated.at("/failures/0/gaps/0/link").asText())
        .matches("/lru-types/\\d+/edit#failureRate");

    JsonNode unpriced = hangar.assessment(singleUnitSystem("Unpriced", 1e-5, "MINOR"));
    assertThat(unpriced.at("/indicators/re").isNumber()).isTrue();
    assertThat(unpriced.at("/indicators/kg").isNull()).isTrue();
    assertThat(unpriced.at("/gaps/PSEZ").toString()).contains("Price");
  }

  @Test
  void aCatastrophicSingleFailureExceedsWhateverItsProbability() {
    for (Double rate : Arrays.asList(1e-15, null)) {
      JsonNode result = hangar.assessment(singleUnitSystem("Rate " + rate, rate, "CATASTROPHIC"));
      assertThat(result.get("verdict").asText()).isEqualTo("EXCEEDS");
      assertThat(result.findValuesAsText("kind")).containsExactly("CATASTROPHIC_SINGLE_FAILURE");
    }
  }

  @Test
  void aLatentUnitAndASevereDeferrableSystemAreFindings() {
    long system = hangar.system("S", "DEFERRABLE");
    long type = hangar.type(1e-5);
    String logic =
        gate(
            "all",
            fails(hangar.unit(system, "Seldom", type, "'checkEveryFlights': 51")),
            fails(hangar.unit(system, "Often", type, "'checkEveryFlights': 49")));
    long failure = hangar.failure(system, "HAZARDOUS", logic);
    assertThat(hangar.assessment(system).findValuesAsText("kind"))
        .containsExactly("LATENT_UNIT", "DEFERRABLE_BUT_SEVERE", "NO_COMMON_CAUSE");

    Client.ok(
        api.change("/failures/" + failure, "{'effects': %s}".formatted(Hangar.effects("MINOR"))));
    assertThat(hangar.listed(system).get("findings").asInt()).isZero();
  }

  @Test
  void theVerdictIsAlsoGivenAtTheUpperBounds() {
    long system = hangar.system("S", "IN_USE");
    hangar.failure(
        system,
        "MAJOR",
        fails(hangar.unit(system, "A", hangar.type(8e-6, "'failureRateUpper': 2e-5"))));
    JsonNode failure = hangar.assessment(system).at("/failures/0");
    assertThat(failure.get("verdict").asText()).isEqualTo("MEETS");
    assertThat(failure.get("verdictAtUpperRates").asText()).isEqualTo("EXCEEDS");
    assertThat(failure.get("margin").asDouble()).isCloseTo(1.25, withinPercentage(0.01));
  }

  @Test
  void theStoredSummaryFollowsEveryKindOfEdit() {
    long basis =
        api.create(
            "/bases",
            "{'name': '%s', 'minor': 1e-2, 'major': 1e-4, 'hazardous': 1e-6, 'catastrophic': 1e-8}"
                .formatted(Client.unique("B")));
    long busType = hangar.type(1e-6);
    long bus = hangar.unit(hangar.system("Power", "IN_USE"), "Bus", busType);
    long system = hangar.system("Radio", "IN_USE");
    long ice =
        api.create(
            "/conditions",
            "{'systemId': %d, 'name': 'Ice', 'probability': 0.5, 'source': 'Test'}"
                .formatted(system));
    long failure =
        hangar.failure(
            system, "MAJOR", gate("all", fails(bus), "{'condition': %d}".formatted(ice)));
    List<Runnable> edits =
        List.of(
            () -> Client.ok(api.change("/lru-types/" + busType, "{'failureRate': 2e-6}")),
            () -> Client.ok(api.change("/units/" + bus, "{'checkEveryFlights': 9}")),
            () -> Client.ok(api.change("/conditions/" + ice, "{'probability': 0.1}")),
            () ->
                Client.ok(
                    api.change("/fleets/" + hangar.fleet, "{'basisId': %d}".formatted(basis))),
            () -> Client.ok(api.change("/bases/" + basis, "{'major': 1e-3}")),
            () ->
                Client.ok(
                    api.put(
                        "/failures/" + failure + "/decision",
                        0,
                        "{'class': 'HAZARDOUS', 'proposed': 'MAJOR', 'reason': 'Why'}")),
            () -> Client.ok(api.delete("/failures/" + failure)));
    for (Runnable edit : edits) {
      JsonNode before = hangar.listed(system).get("margin");
      edit.run();
      assertThat(hangar.listed(system).get("margin"))
          .isNotEqualTo(before)
          .isEqualTo(hangar.assessment(system).get("margin"));
    }
  }

  @Test
  void anOverrideNeedsAReasonAndLapsesWhenTheEvidenceMoves() {
    long system = hangar.system("S", "IN_USE");
    long failure = hangar.failure(system, "MAJOR", "null");
    String decision = "/failures/" + failure + "/decision";

    assertThat(Client.refused(422, api.put(decision, 0, "{'class': 'MINOR', 'proposed': 'MAJOR'}")))
        .startsWith("reason");
    Client.refused(409, api.put(decision, 0, "{'class': 'MINOR', 'proposed': 'MINOR'}"));
    Client.ok(
        api.put(
            decision, 0, "{'class': 'MINOR', 'proposed': 'MAJOR', 'reason': 'Day flights only'}"));
    Client.refused(409, api.put(decision, 0, "{'class': 'MAJOR', 'proposed': 'MAJOR'}"));
    assertThat(hangar.listed(system).get("class").asText()).isEqualTo("MINOR");

    Client.ok(
        api.change(
            "/failures/" + failure, "{'effects': %s}".formatted(Hangar.effects("HAZARDOUS"))));
    assertThat(api.get(decision).get("standing").asText()).isEqualTo("NEEDS_REVIEW");
    assertThat(hangar.listed(system).get("class").asText()).isEqualTo("HAZARDOUS");
    assertThat(hangar.listed(system).get("provisional").asBoolean()).isTrue();

    assertThat(
            Client.ok(api.request().header("If-Match", 1).delete(decision))
                .get("standing")
                .asText())
        .isEqualTo("PROPOSED");
  }
}
