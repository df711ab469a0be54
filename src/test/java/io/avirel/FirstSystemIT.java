package io.avirel;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.avirel.testing.Chromium.fill;
import static io.avirel.testing.Chromium.follow;
import static io.avirel.testing.Chromium.press;

import com.microsoft.playwright.Page;
import io.avirel.testing.Chromium;
import io.avirel.testing.Client;
import io.avirel.testing.PackagedApp;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstSystemIT {
  @Test
  void anEngineerGoesFromAnEmptyDatabaseToAClassifiedSystem(@TempDir Path folder) throws Exception {
    try (PackagedApp app = PackagedApp.start(folder, Map.of());
        Chromium chromium = new Chromium()) {
      Page admin = chromium.logIn(app.base(), "admin", true);
      follow(admin, "Accounts");
      follow(admin, "New account");
      fill(admin, "username", "engineer", "displayName", "Engineer 1", "password", Client.PASSWORD);
      press(admin, "Save");
      follow(admin, "admin");
      admin.getByLabel("Disabled").check();
      press(admin, "Save");
      assertThat(admin.locator("#role-notes")).containsText("only active admin");

      Page page = chromium.logIn(app.base(), "engineer", true);
      enterFleetAndType(page);
      enterSystem(page);
      // Two lanes at 1e-4 an hour: (1 − e^(−0.0002))² / 2 h.
      assertThat(page.locator(".figures")).containsText("2.00 × 10⁻⁸");
      assertThat(page.locator(".headline")).containsText("Meets limit");
      assertThat(page.locator(".headline")).containsText("Hazardous");
      assertThat(page.locator(".governing").last()).containsText("0.99999996");

      follow(page, "Confirm or override");
      page.getByLabel("Catastrophic").check();
      fill(page, "reason", "Automatic landings in fog");
      press(page, "Save");
      assertThat(page.locator(".headline")).containsText("Exceeds limit");
      follow(page, "Jets");
      assertThat(page.locator(".zone-over a")).containsText("1");
      page.getByPlaceholder("Search by name").fill("nothing");
      press(page, "Search");
      assertThat(page.locator("#list")).containsText("Nothing matches");
    }
  }

  private static void enterFleetAndType(Page page) {
    follow(page, "New fleet");
    fill(
        page,
        "name",
        "Jets",
        "aircraft",
        "12",
        "flightHours",
        "2",
        "flightHoursPerYear",
        "2 800",
        "stopHours",
        "0,75");
    press(page, "Save");
    follow(page, "New LRU type");
    fill(
        page,
        "partNumber",
        "007700",
        "name",
        "Receiver",
        "failureRate",
        "10000",
        "rateSource",
        "Data sheet",
        "modes[0].name",
        "loss",
        "modes[0].share",
        "1");
    page.selectOption("[name=failureRateUnit]", "HOURS_BETWEEN");
    press(page, "Save");
    follow(page, "Go to the fleet");
  }

  private static void enterSystem(Page page) {
    follow(page, "New system");
    fill(page, "name", "Landing system");
    page.getByLabel("A safety-relevant function fails while in use").check();
    press(page, "Save");
    follow(page, "Add unit");
    fill(page, "label", "Left");
    page.check("#evident");
    page.selectOption("#lruTypeId", "1");
    assertThat(page.locator("#deferredMode")).containsText("loss");
    press(page, "Save and add another");
    fill(page, "label", "Right");
    page.check("#evident");
    press(page, "Save");
    follow(page, "Add failure");
    fill(page, "name", "Loss of guidance");
    page.selectOption("[name='effects[6].severity']", "HAZARDOUS");
    page.selectOption("[name='effects[6].crewTold']", "true");
    press(page, "Save");
    page.locator("[value='start:DUAL']").click();
    assertThat(page.locator(".diagram")).containsText("all of");
    page.selectOption("#n_1", "unit:2:loss");
    assertThat(page.locator(".diagram")).containsText("Right: loss");
    press(page, "Save");
  }
}
