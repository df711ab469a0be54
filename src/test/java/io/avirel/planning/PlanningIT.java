package io.avirel.planning;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.avirel.testing.Chromium.fill;
import static io.avirel.testing.Chromium.follow;
import static io.avirel.testing.Chromium.press;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import io.avirel.testing.Chromium;
import io.avirel.testing.Hangar;
import io.avirel.testing.PackagedApp;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlanningIT {
  private static final LocatorAssertions.ContainsTextOptions PATIENTLY =
      new LocatorAssertions.ContainsTextOptions().setTimeout(60_000);

  @Test
  void anEngineerFindsAndAdoptsAPlanThatMeetsTheLimit() throws Exception {
    PackagedApp app = PackagedApp.shared();
    Hangar hangar = new Hangar(app.api());
    long system =
        hangar.monitoredPair(
            "Radio", hangar.type(1e-4, Hangar.PRICED), hangar.type(5e-6, Hangar.PRICED));
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.logIn(app.base(), "engineer1", true);
      page.navigate("/fleets/" + hangar.fleet);
      follow(page, "Planning");
      for (String flights : List.of("50", "300")) {
        follow(page, "Add check");
        fill(page, "name", "Check " + flights, "everyFlights", flights);
        press(page, "Save");
      }
      page.navigate("/systems/" + system);
      assertThat(page.locator(".headline")).containsText("Exceeds limit");
      follow(page, "Maintenance plan");
      follow(page, "Find the cheapest plan");
      press(page, "Save");
      assertThat(page.locator("#plans")).containsText("This limit binds", PATIENTLY);
      follow(page, "Adopt");
      press(page, "Adopt");
      assertThat(page.locator(".headline")).containsText("Meets limit");

      for (Map.Entry<Integer, String> demo :
          Map.of(1, "does not pay", 4, "pays for itself").entrySet()) {
        page.navigate("/scenarios/" + demo.getKey());
        assertThat(page.locator("#answer")).containsText(demo.getValue(), PATIENTLY);
      }
    }
  }
}
