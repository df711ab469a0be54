package io.avirel.assessment.adoption;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Client.refused;
import static io.avirel.testing.Hangar.fails;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Hangar;
import io.avirel.testing.Logbook;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Two types that each fail 6 times in 120,000 hours, which is 5e-5 an hour. */
@QuarkusTest
class RateAdoptionTest {
  private final Logbook book = new Logbook(20).fly("2025-01", 12, 500);
  private final Hangar hangar = book.hangar;
  private final long system = hangar.system("Pair", "IN_USE");
  private final Visitor engineer = Visitor.loggedInAs("admin");

  private long typeAt(double rateInUse) {
    long type = hangar.type(rateInUse, "'quantityPerAircraft': 1");
    String part = Logbook.partNumberOf(type);
    book.remove(part, 3, "2025-01", 3, "U,confirmed")
        .remove(part, 1, "2025-07", 1, "U,confirmed")
        .remove(part, 2, "2025-12", 1, "U,confirmed")
        .send();
    return type;
  }

  private static double rateOf(long type) {
    return ADMIN.get("/lru-types/" + type).get("failureRate").asDouble();
  }

  @Test
  void aRateThatFallsByMoreThanHalfMustBeConfirmedOnThePage() {
    long type = typeAt(1.1e-4);
    String page = "/reliability/" + type + "/adoption";
    assertThat(engineer.open(page).text())
        .contains(
            "falls by more than half", "In 120,000 unit hours there were 6 unscheduled removals");

    assertThat(engineer.submit(page, Map.of()).statusCode()).isEqualTo(422);
    assertThat(rateOf(type)).isEqualTo(1.1e-4);
    assertThat(engineer.submit(page, Map.of("confirmed", "true")).statusCode()).isEqualTo(303);
    assertThat(rateOf(type)).isEqualTo(5e-5);
  }

  @Test
  void aSmallFallThatChangesNoVerdictNeedsNoConfirming() {
    assertThat(engineer.submit("/reliability/" + typeAt(9e-5) + "/adoption", Map.of()).statusCode())
        .isEqualTo(303);
  }

  @Test
  void severalTypesShareOnePreviewWhichShowsWhatNeitherDoesAlone() {
    long first = typeAt(9e-5);
    long second = typeAt(9e-5);
    long unrecorded = hangar.type(1e-5);
    // With the condition, 2·λ₁·λ₂ must stay under 1e-9 / 0.15.
    hangar.failure(
        system,
        "CATASTROPHIC",
        Hangar.gate(
            "all",
            fails(hangar.unit(system, "A", first)),
            fails(hangar.unit(system, "B", second)),
            "{'condition': %d}".formatted(hangar.condition(system, 0.15))));
    assertThat(ADMIN.get("/reliability/" + first + "/adoption").get("cautions")).isEmpty();

    String adoption = "/reliability/adoption?types=%d,%d,%d".formatted(first, second, unrecorded);
    JsonNode proposal = ADMIN.get(adoption);
    String withToken = adoption + "&token=" + proposal.get("token").asText();
    assertThat(proposal.at("/skipped/0/lruTypeId").asLong()).isEqualTo(unrecorded);
    assertThat(proposal.at("/cautions/0").asText())
        .contains("from “Exceeds limit” to “Meets limit”");
    assertThat(refused(422, ADMIN.post(withToken, ""))).startsWith("confirmed");

    ok(ADMIN.post(withToken + "&confirmed=true", ""));
    assertThat(hangar.listed(system)).isEqualTo(proposal.at("/changes/0/after"));
    assertThat(List.of(rateOf(first), rateOf(second), rateOf(unrecorded)))
        .containsExactly(5e-5, 5e-5, 1e-5);
  }

  @Test
  void theListLeadsToAdoptingAllAndNoneIsAdoptedIfOneHasMoved() {
    long first = typeAt(1e-5);
    long second = typeAt(1e-5);
    String page =
        engineer
            .open("/reliability?fleet=" + hangar.fleet)
            .expectFirst("a[href^=/reliability/adoption]")
            .attr("href");
    Document stale = engineer.open(page);
    book.remove(Logbook.partNumberOf(second), 1, "2025-05", 1, "U,confirmed").send();

    assertThat(engineer.submit(stale, "#adopt", Map.of()).statusCode()).isEqualTo(409);
    assertThat(rateOf(first)).isEqualTo(1e-5);
    assertThat(engineer.submit(engineer.open(page), "#adopt", Map.of()).statusCode())
        .isEqualTo(303);
    assertThat(List.of(rateOf(first), rateOf(second))).containsExactly(5e-5, 7 / 120_000.0);
  }

  @Test
  void aTypeThatIsUntickedIsNotAdoptedAndThePreviewIsMadeAgain() {
    long first = typeAt(1e-5);
    long second = typeAt(1e-5);
    String again =
        engineer
            .submit(
                "/reliability/adoption?types=" + first + "," + second, Map.of("ticked", "" + first))
            .header("Location");
    assertThat(rateOf(first)).isEqualTo(1e-5);

    engineer.submit(again, Map.of());
    assertThat(List.of(rateOf(first), rateOf(second))).containsExactly(5e-5, 1e-5);
  }
}
