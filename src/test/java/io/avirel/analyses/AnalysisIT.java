package io.avirel.analyses;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.avirel.testing.Chromium.fill;
import static io.avirel.testing.Chromium.press;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.avirel.testing.Chromium;
import io.avirel.testing.Hangar;
import io.avirel.testing.PackagedApp;
import org.junit.jupiter.api.Test;

class AnalysisIT {
  @Test
  void anEngineerCreatesEachAnalysisFromASystem() throws Exception {
    PackagedApp app = PackagedApp.shared();
    Hangar hangar = new Hangar(app.api());
    long system =
        hangar.monitoredPair(
            "Radio", hangar.type(1e-4, Hangar.PRICED), hangar.type(1e-6, Hangar.PRICED));
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.logIn(app.base(), "engineer1", true);
      create(page, system, "System states", "Minor or worse has the probability 4.00 × 10⁻⁴");
      create(
          page,
          system,
          "Voting sources",
          "2 of 2 is correct with probability 0.81",
          "sources[0].correct",
          "0.9",
          "sources[0].falseAlarm",
          "0",
          "sources[1].correct",
          "0,9",
          "sources[1].falseAlarm",
          "0");
      create(
          page,
          system,
          "Coinciding failures",
          "overlap with probability 0.3112",
          "systems[0].hoursSinceFailure",
          "6998",
          "systems[1].hoursSinceFailure",
          "6998");
      create(page, system, "Channel outage", "out for 1 h 30 min", "requiredOutageMinutes", "45");
      assertThat(page.locator("#answer"))
          .containsText("The longest restoration that meets it is 45 min");
      create(page, system, "Spares and where to keep them", "the stock is 2");
    }
  }

  private static void create(Page page, long system, String kind, String answer, String... typed) {
    page.navigate("/systems/" + system);
    page.locator(".tabs").getByText("Analyses").click();
    page.locator(".starts").getByText(kind, new Locator.GetByTextOptions().setExact(true)).click();
    fill(page, typed);
    press(page, "Save");
    assertThat(page.locator("#answer")).containsText(answer);
    assertThat(page.locator(".chart").first()).isVisible();
  }
}
