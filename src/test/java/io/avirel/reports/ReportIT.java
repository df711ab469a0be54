package io.avirel.reports;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.avirel.testing.Chromium.fill;
import static io.avirel.testing.Chromium.follow;
import static io.avirel.testing.Chromium.press;

import com.microsoft.playwright.Page;
import io.avirel.testing.Chromium;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.PackagedApp;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ReportIT {
  @Test
  void aReportIsDraftedSubmittedReturnedRevisedAndApproved() throws Exception {
    PackagedApp app = PackagedApp.shared();
    Hangar hangar = new Hangar(app.api());
    long type = hangar.type(1e-4);
    long system = hangar.system("Radio", "IN_USE");
    hangar.failure(system, "MAJOR", Hangar.fails(hangar.unit(system, "Box", type)));
    try (Chromium chromium = new Chromium()) {
      Page engineer = chromium.logIn(app.base(), "engineer1", true);
      engineer.navigate("/fleets/" + hangar.fleet);
      follow(engineer, "New report");
      fill(engineer, "title", "Spring");
      press(engineer, "Save");
      submit(engineer);

      Page manager = chromium.logIn(app.base(), "manager1", true);
      follow(manager, "Spring, version 1");
      follow(manager, "Radio");
      fill(manager, "text", "Where is this rate from?");
      press(manager, "Add comment");
      follow(manager, "Spring, version 1");
      fill(manager, "reason", "It exceeds its limit");
      press(manager, "Return");

      Client.ok(app.api().change("/lru-types/" + type, "{'failureRate': 1e-6}"));
      engineer.reload();
      press(engineer, "Revise as a new version");
      submit(engineer);

      follow(manager, "Reports");
      follow(manager, "Spring, version 2");
      assertThat(manager.locator("#comments")).containsText("Where is this rate from?");
      follow(manager, "Compare with the version before");
      assertThat(manager.locator("tbody")).containsText("1e-4 → 1e-6");
      follow(manager, "Spring, version 2");
      press(manager, "Approve");
      assertThat(manager.locator("#status")).containsText("Approved by Manager 1");
      org.assertj.core.api.Assertions.assertThat(
              manager.waitForDownload(() -> follow(manager, "PDF")).path())
          .content(StandardCharsets.ISO_8859_1)
          .startsWith("%PDF");
      engineer.navigate("/systems/" + system);
      assertThat(engineer.locator(".headline")).containsText("Approved on");
    }
  }

  private static void submit(Page engineer) {
    follow(engineer, "Submit");
    press(engineer, "Submit");
  }
}
