package io.avirel.fielddata.imports;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.avirel.testing.Chromium.follow;
import static io.avirel.testing.Chromium.press;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.avirel.testing.Chromium;
import io.avirel.testing.PackagedApp;
import org.junit.jupiter.api.Test;

class ImportIT {
  @Test
  void anEngineerSettlesADoubtImportsAndUndoes() throws Exception {
    PackagedApp app = PackagedApp.shared();
    String file = "Wann;Tail;P/N;S/N;Reason\n03/04/2020;XX-RAA;SYN-3455-12;0042;U\n";
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.logIn(app.base(), "engineer1", true);
      follow(page, "Records");
      follow(page, "Import a file");
      page.setInputFiles("#file", new FilePayload("april.csv", "text/csv", file.getBytes(UTF_8)));
      press(page, "Preview");
      page.selectOption("#column-date", "1");
      press(page, "Check again");
      page.getByLabel("The day:").check();
      Chromium.assertUsable(page);
      press(page, "Check again");
      assertThat(page.locator("table")).containsText("2020-04-03");
      press(page, "Import");
      assertThat(page.locator(".alert-success")).containsText("Added: 1");
      follow(page, "Undo import");
      press(page, "Undo import");
      assertThat(page.locator(".lead-in").first()).containsText("Undone");
    }
  }
}
