package io.avirel.fielddata.quality;

import static io.avirel.testing.Client.ADMIN;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.testing.Logbook;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DataQualityTest {
  private final Logbook book = new Logbook(2);
  private final long type = book.hangar.type(1e-4, "'quantityPerAircraft': 1");
  private final String part = Logbook.partNumberOf(type);
  private final String page = "/fleets/" + book.hangar.fleet + "/data-quality";
  private final Visitor engineer = Visitor.loggedInAs("admin");

  @BeforeEach
  void aTidyYear() {
    book.fly("2025-01", 12, 250).remove(part, 12, "2025-01", 12, "U,confirmed").send();
  }

  private List<String> problems(String kind) {
    return book.send()
        .quality()
        .get("problems")
        .valueStream()
        .filter(group -> group.get("kind").asText().equals(kind))
        .flatMap(group -> group.findValuesAsText("message").stream())
        .toList();
  }

  @Test
  void tidyRecordsHaveNoProblemAndTheGridLeadsToThem() {
    Document shown = engineer.open(page);
    assertThat(shown.select("#problems").text()).doesNotContain(part, book.tails.get(0));
    assertThat(shown.select("#grid tbody tr").eachText().get(0))
        .startsWith("Whole fleet 500 1 500 1");

    assertThat(
            engineer
                .open(shown.expectFirst("#grid a.removals").attr("href"))
                .select("#list tbody tr")
                .eachText())
        .singleElement()
        .asString()
        .contains("2025-01-20");
  }

  @Test
  void everyKindOfProblemIsFoundAndEachLinkOpens() {
    String unknownQuantity = Logbook.partNumberOf(book.hangar.type(null));
    String nextYear = YearMonth.now(ZoneOffset.UTC).plusYears(1).toString();
    book.fly("2024-01", 3, 250)
        .remove(part, 2, "2026-01", 1, "U,nff")
        .remove(unknownQuantity, 1, "2025-03", 1, "U,nff")
        .fly(nextYear, 1, 250)
        .row("removals", "2025-01-21", book.tails.get(0), part, "0s1", "", "", "U,confirmed")
        .install(0, part, "A", "1", "2020-01-01")
        .install(0, part, "A", "#1", "2020-01-01")
        .install(0, part, "B", "2", "2020-01-01");

    assertThat(String.join("\n", problems("MISSING")))
        .contains(
            "2024-01 – 2024-03 lies outside",
            "no utilisation for 2026-01. Its 2 removals",
            unknownQuantity + " in " + book.name + ": how many");
    assertThat(String.join("\n", problems("DOUBLED")))
        .contains("came off twice", "Serial number A stands 2 times");
    assertThat(problems("FUTURE")).hasSize(2).allMatch(message -> message.contains(nextYear));
    assertThat(problems("DISAGREEING"))
        .singleElement()
        .asString()
        .contains("2, from the on-wing list, used on", "1, from the quantity on the LRU type");
    assertThat(engineer.open(page).select("#problems li a").eachAttr("href"))
        .hasSizeGreaterThan(7)
        .allSatisfy(link -> engineer.open(link.replaceAll("#.*", "")));
  }

  @Test
  void theLinkForMissingHoursOpensAFormThatMendsThem() {
    book.remove(part, 1, "2026-01", 1, "U,confirmed").send();
    engineer.submit(
        engineer.open(page).expectFirst("#problems a[href^=/records/utilisation/new]").attr("href"),
        Map.of("flight_hours", "200"));

    assertThat(problems("MISSING")).noneMatch(message -> message.contains("no utilisation"));
    assertThat(ADMIN.get("/reliability/" + type).at("/removals/confirmed").asInt()).isEqualTo(13);
  }

  @Test
  void monthsAndAircraftWithNoRemovalWhereManyAreExpectedAreMissing() {
    book.fly("2026-01", 4, 250)
        .remove(part, 60, "2025-01", 12, "U,nff")
        .remove(part, 5, "2026-04", 1, "U,nff");

    assertThat(String.join("\n", problems("MISSING")))
        .contains(
            "flew in 2026-01 – 2026-03 with no removal at all",
            book.tails.get(1) + " has hours but no removal");
    assertThat(ADMIN.get("/reliability/" + type).at("/evidence/doubts")).hasSize(2);
  }

  @Test
  void thePeriodIsSetByFormAndKeptInTheHistory() {
    Document stale = engineer.open(page);
    assertThat(engineer.submit(page, Map.of("from", "2025-07")).statusCode()).isEqualTo(303);
    assertThat(ADMIN.get("/reliability/" + type).at("/removals/unitHours").asDouble())
        .isEqualTo(3_000);
    assertThat(engineer.open("/records/history").text()).contains("Complete from", "2025-07");

    assertThat(engineer.submit(stale, "#period form", Map.of("from", "2025-02")).statusCode())
        .isEqualTo(409);
    assertThat(engineer.submit(page, Map.of("to", "2025-03")).statusCode()).isEqualTo(422);
    assertThat(engineer.submit(page, Map.of("to", "2099-01")).asString()).contains("still to come");
    engineer.submit(page, Map.of("from", ""));
    assertThat(book.quality().at("/complete/first").asText()).isEqualTo("2025-01");
  }
}
