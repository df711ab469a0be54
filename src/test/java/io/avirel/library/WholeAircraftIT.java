package io.avirel.library;

import static io.avirel.testing.Chromium.fill;
import static io.avirel.testing.Chromium.follow;
import static io.avirel.testing.Chromium.press;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.avirel.testing.Chromium;
import io.avirel.testing.PackagedApp;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeAircraftIT {
  private static final int MOST_PAGES = 59;

  @Test
  void anEngineerGoesFromAnEmptyDatabaseToAWholeAircraft(@TempDir Path folder) throws Exception {
    try (PackagedApp app = PackagedApp.start(folder, Map.of());
        Chromium chromium = new Chromium()) {
      Page page = chromium.open(app.base(), Chromium.WIDE, true);
      AtomicInteger pages = new AtomicInteger();
      page.onLoad(loaded -> pages.incrementAndGet());
      Chromium.logIn(page, "admin");
      follow(page, "New fleet");
      fill(
          page,
          "name",
          AirlineFiles.FLEET,
          "aircraft",
          "6",
          "flightHours",
          "2.1",
          "flightHoursPerYear",
          "3100",
          "stopHours",
          "0.75",
          "groundHourCost",
          "4000");
      press(page, "Save");

      AirlineFiles files = new AirlineFiles();
      importFile(page, "Import the parts list", files.parts());
      importFile(page, "Import the list of aircraft", files.aircraft());
      importFile(page, "Import the on-wing list", files.onWing());
      importFile(page, "Import the utilisation", files.utilisation());
      importFile(page, "Import the removals", files.removals());
      addSystems(page);
      setDefaults(page);
      step(page, "Name the currency");
      fill(page, "currency", "EUR");
      press(page, "Save");
      step(page, "Adopt your own failure rates");
      page.locator("a[href^='/reliability/adoption']").click();
      page.check("#confirmed");
      page.locator("#adopt .btn-primary").click();
      follow(page, "Avirel");
      step(page, "Confirm the provisional classes");
      follow(page, "Tick all on this page");
      press(page, "Confirm the ticked classes");

      JsonNode systems = app.api().get("/systems").get("items");
      System.out.printf(
          "%d systems with all their results in %d page loads%n", systems.size(), pages.get());
      assertThat(pages.get()).isLessThanOrEqualTo(MOST_PAGES);
      assertThat(systems)
          .hasSizeGreaterThanOrEqualTo(25)
          .allSatisfy(
              system -> {
                assertThat(system.get("verdict").asText()).isIn("MEETS", "EXCEEDS");
                assertThat(system.get("provisional").asBoolean()).isFalse();
                assertThat(Stream.of("psez", "kg", "kog", "re"))
                    .allMatch(name -> system.get("indicators").get(name).isNumber());
              });
      assertThat(page.locator("#systems").innerText())
          .contains("EUR", "loses its function once in");
    }
  }

  /** Follows the set-up list. */
  private static void step(Page page, String text) {
    page.locator("#setup").evaluate("list => list.open = true");
    page.locator("#setup li > a", new Page.LocatorOptions().setHasText(text)).click();
    page.waitForLoadState();
  }

  private static void importFile(Page page, String step, String content) {
    step(page, step);
    page.setInputFiles("#file", new FilePayload("export.csv", "text/csv", content.getBytes(UTF_8)));
    page.locator("main form .btn-primary").click();
    page.locator("button[value=store]").click();
    page.locator(".alert-success").waitFor();
    follow(page, "Avirel");
  }

  /** Every suggestion is taken. The roles with none are units that this aircraft does not have. */
  private static void addSystems(Page page) {
    step(page, "Add systems from the library");
    follow(page, "Tick those with a suggested part");
    for (Locator open : page.locator(".library-row:has([name=add]:checked) select").all()) {
      if (open.inputValue().isEmpty()) {
        open.selectOption("none");
      }
    }
    press(page, "Add the ticked systems");
  }

  private static void setDefaults(Page page) {
    step(page, "default times and costs");
    fill(
        page,
        "replaceHours",
        "1",
        "loanHours",
        "12",
        "costs.removalCost",
        "150",
        "costs.checkCost",
        "0",
        "costs.shippingCost",
        "400",
        "costs.vendorDays",
        "30",
        "shares.loanCost",
        "0.05",
        "shares.noFaultFee",
        "0.02",
        "shares.vendorRepairCost",
        "0.12");
    press(page, "Save");
  }
}
