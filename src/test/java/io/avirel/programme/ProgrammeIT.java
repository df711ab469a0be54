package io.avirel.programme;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.avirel.testing.Chromium.fill;
import static io.avirel.testing.Chromium.follow;
import static io.avirel.testing.Chromium.press;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.avirel.testing.Chromium;
import io.avirel.testing.PackagedApp;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProgrammeIT {
  @Test
  void aMonthsFilesBecomeAnApprovedReport() throws Exception {
    PackagedApp app = PackagedApp.shared();
    TechLog log = new TechLog(app.api());
    log.store("defects", TechLog.pilotReports(-26, -1, 1));
    Map<String, String> files =
        Map.of(
            "defects", TechLog.pilotReports(0, 0, 9),
            "interruptions", "Date,Tail,ATA,Type,Minutes\n2025-06-10,#,34-10,DLY,42",
            "deferrals", "Date Raised,A/C,MEL Ref,Cat\n2025-06-10,#,34-10-01,B");

    try (Chromium chromium = new Chromium()) {
      Page engineer = chromium.logIn(app.base(), "engineer1", true);
      for (Map.Entry<String, String> file : files.entrySet()) {
        engineer.navigate("/imports/new?kind=" + file.getKey());
        engineer.setInputFiles(
            "#file",
            new FilePayload(
                "export.csv", "text/csv", file.getValue().replace("#", log.tail).getBytes(UTF_8)));
        engineer.locator("main form .btn-primary").click();
        engineer.locator("button[value=store]").click();
        engineer.locator(".alert-success").waitFor();
      }
      engineer.navigate(log.path + "?month=2025-06");
      assertThat(engineer.locator("#missed")).containsText("1 overdue");
      assertThat(engineer.locator("#dispatch")).containsText("99.60%");

      follow(engineer, "Investigate");
      fill(engineer, "cause", "Water in the static lines");
      press(engineer, "Save");
      engineer.navigate(log.path + "?month=2025-06");
      follow(engineer, "Monthly report");
      fill(engineer, "title", "June");
      press(engineer, "Save");
      follow(engineer, "Submit");
      press(engineer, "Submit");

      Page manager = chromium.logIn(app.base(), "manager1", true);
      follow(manager, "June, version 1");
      assertThat(manager.locator("#investigations")).containsText("Water in the static lines");
      press(manager, "Approve");
      assertThat(manager.locator("#status")).containsText("Approved by Manager 1");
    }
  }
}
