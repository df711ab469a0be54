package io.avirel.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.text.Numbers;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReportContentsTest {
  private final Client api = Client.ADMIN;
  private final ReportDesk desk = new ReportDesk();
  private final Hangar hangar = desk.hangar;
  private final long system = hangar.system("Radio", "IN_USE", "'ataCode': '2312'");

  private JsonNode changeSince(String approved) {
    return api.get(desk.submit() + "/comparison?with=" + approved.replaceAll("\\D", ""))
        .at("/items/0");
  }

  private static Stream<String> causesOf(JsonNode change) {
    return change
        .get("inputs")
        .valueStream()
        .filter(input -> input.get("cause").asBoolean())
        .map(input -> input.at("/difference/field").asText());
  }

  @Test
  void theFirstPageHasAllThatNeedsADecision() throws IOException {
    long type = hangar.type(1e-5, Hangar.PRICED, "'failureRateUpper': 9e-5");
    long monitor = hangar.unit(system, "Monitor", type, "'checkEveryFlights': 100");
    hangar.failure(
        system,
        "HAZARDOUS",
        Hangar.gate(
            "all",
            Hangar.fails(monitor),
            Hangar.fails(hangar.unit(system, "Box", type, Hangar.EVIDENT))));
    Client.ok(
        api.change(
            "/systems/" + system + "/plan",
            "{'types': [{'lruTypeId': %d, 'checkEveryFlights': 400, 'spares': 3, 'held': 1}]}"
                .formatted(type)));
    String report = desk.approve();

    String[] matters = {
      "exceed at the rates’ upper bounds",
      "wait for a ruling",
      "not confirmed",
      "every 400 flights, where it was 100",
      "2 × ",
      "84,000"
    };
    assertThat(ReportDesk.printed(report, 1))
        .contains(matters)
        .contains("REL-7", "Approved", "ATA codes: 2312", "Organisation not entered")
        .containsSubsequence("PSEZ: total mean operating cost", "(PSEZ)");
    assertThat(ReportDesk.workbookText(report)).contains(matters);
  }

  @Test
  void aSecondFailureThatStartsToExceedIsAChangeAndATypoIsNoCause() {
    long quiet = hangar.type(1e-6);
    hangar.failure(
        system,
        "MAJOR",
        Hangar.fails(hangar.unit(system, "Worst", hangar.type(1e-3), Hangar.EVIDENT)));
    long second =
        hangar.failure(
            system, "MAJOR", Hangar.fails(hangar.unit(system, "Other", quiet, Hangar.EVIDENT)));
    String approved = desk.approve();

    Client.ok(api.change("/lru-types/" + quiet, "{'failureRate': 1e-4, 'name': 'Receiver'}"));

    JsonNode change = changeSince(approved);
    assertThat(change.at("/failures/0/after/id").asLong()).isEqualTo(second);
    assertThat(change.at("/failures/0/after/verdict").asText()).isEqualTo("EXCEEDS");
    assertThat(causesOf(change)).containsExactly("failureRate");
    assertThat(hangar.assessment(system).at("/approved/moved").asText()).isEqualTo("VERDICT");
    assertThat(desk.manager.open("/fleets/" + hangar.fleet).select("#systems").text())
        .contains("Meets limit → Exceeds limit");
  }

  @Test
  void aChangeInAnotherSystemIsNamedAsTheCause() {
    long type = hangar.type(1e-4);
    long box = hangar.unit(system, "Box", type, Hangar.EVIDENT);
    hangar.failure(system, "MAJOR", Hangar.fails(box));
    long other = hangar.system("Power", "IN_USE");
    long bus = hangar.unit(other, "Bus", type, "'checkEveryFlights': 10");
    hangar.commonCause(system, 0.1, List.of(box, bus));
    String approved = desk.approve();

    Client.ok(api.change("/systems/" + system, "{'description': 'A typo is mended'}"));
    Client.ok(api.change("/units/" + bus, "{'lruTypeId': " + hangar.type(1e-5) + "}"));

    JsonNode changes =
        api.get(desk.submit() + "/comparison?with=" + approved.replaceAll("\\D", "")).get("items");
    assertThat(
            causesOf(
                changes
                    .valueStream()
                    .filter(change -> change.at("/after/id").asLong() == system)
                    .findFirst()
                    .orElseThrow()))
        .contains("lruTypeId")
        .doesNotContain("description");
  }

  @Test
  void aProbabilityCanBeComputedAgainFromThePrint() throws IOException {
    long type = hangar.type(1e-4, "'missedFailure': 0.1");
    long left = hangar.unit(system, "Left", type, Hangar.EVIDENT, "'deferralHours': 100");
    hangar.failure(
        system,
        "MAJOR",
        Hangar.gate(
            "all",
            Hangar.fails(left),
            Hangar.fails(hangar.unit(system, "Right", type, "'checkEveryFlights': 2"))));
    String report = desk.submit();

    double first = failedAfter(1, 1);
    double mean = first * (failedAfter(1, 2) + failedAfter(2, 2)) / 2;
    double removals = first * 0.9 / 2;
    double added = removals * 100 / (1 + removals * 100) * (mean / first - mean) / 2;
    assertThat(hangar.perFlightHour(system)).isCloseTo(mean / 2 + added, within(1e-15));
    assertThat(ReportDesk.printed(report, 99))
        .contains("E1 AND E2", "Missed, β")
        .contains(
            Stream.of(first, mean, removals, added, mean / 2 + added)
                .map(value -> Numbers.scientific(value).replaceAll("\\h", " "))
                .toArray(String[]::new));
  }

  /** By the formula that the report prints, for flights of two hours. */
  private static double failedAfter(int flights, int interval) {
    return 1 - 0.9 / (1 - 0.1 * Math.exp(-2e-4 * interval)) * Math.exp(-2e-4 * flights);
  }

  @Test
  void thePrintCarriesTheDigestOfTheJsonDownloadInAnyLanguage() throws IOException {
    String report = desk.approve();

    String download =
        new String(
            api.request().header("Accept-Language", "uk").get(report + "/json").asByteArray(),
            UTF_8);

    assertThat(ReportDesk.printed(report, 2)).contains(Secrets.digest(download));
  }

  @Test
  void theGravestExceedanceLeadsTheFirstPage() throws IOException {
    String mild = Hangar.fails(hangar.unit(system, "Box", hangar.type(1e-6), Hangar.EVIDENT));
    IntStream.range(0, 30).forEach(count -> hangar.failure(system, "HAZARDOUS", mild));
    hangar.failure(system, "CATASTROPHIC", mild);

    assertThat(ReportDesk.printed(desk.submit(), 1))
        .containsSubsequence(
            "exceed their limit (31)", "Catastrophic", "Hazardous", "not confirmed");
  }

  @Test
  void aLengthenedCheckIsListedAfterARenameAndForAHiddenMode() {
    long unit =
        hangar.unit(
            system,
            "Monitr",
            hangar.type(1e-6, Hangar.MODES),
            "'checkEveryFlights': 100, 'hiddenModes': [{'mode': 'loss', 'everyFlights': 200}]");
    Client.ok(
        api.change(
            "/units/" + unit,
            "{'checkEveryFlights': 500, 'hiddenModes': [{'mode': 'loss', 'everyFlights': 900}]}"));
    Client.ok(api.change("/units/" + unit, "{'label': 'Monitor'}"));

    assertThat(desk.manager.open(desk.submit()).text())
        .contains("every 500 flights, where it was 100", "every 900 flights, where it was 200");
  }
}
