package io.avirel.trees;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static io.avirel.openpsa.Models.tag;
import static io.avirel.testing.Chromium.fill;
import static io.avirel.testing.Chromium.follow;
import static io.avirel.testing.Chromium.press;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import io.avirel.openpsa.Models;
import io.avirel.testing.Chromium;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.PackagedApp;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FaultTreeIT {
  private static FilePayload file(String name, String xml) {
    return new FilePayload(name, "application/xml", xml.getBytes(UTF_8));
  }

  @Test
  void anUploadedTreeIsBrowsedMappedAndGivenACommonCause() throws Exception {
    PackagedApp app = PackagedApp.shared();
    Hangar hangar = new Hangar(app.api());
    String name = Client.unique("Display");
    long system = hangar.system(name, "IN_USE");
    long type = hangar.type(1e-4);
    Stream.of("Lane 1", "Lane 2", "Bus").forEach(label -> hangar.unit(system, label, type));
    FilePayload gates =
        file(
            "gates.xml",
            Models.model(
                Models.gate("Top", "<gate name='Dark'/>")
                    + Models.gate("Dark", tag("or", "Power", "Lanes"))
                    + Models.gate("Lanes", tag("and", "LANE_1", "LANE_2"))));
    FilePayload events =
        file(
            "events.xml",
            Models.model(
                Stream.of("Power", "LANE_1", "LANE_2")
                    .map(event -> Models.event(event, Models.number(0.1)))
                    .collect(joining())));
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.logIn(app.base(), "engineer1", true);
      follow(page, "Fault trees");
      follow(page, "Upload a fault tree");
      fill(page, "name", "Dark display");
      page.locator("#files").setInputFiles(gates);
      press(page, "Save");
      assertThat(page.locator(".alert-danger"))
          .containsText("gates.xml, line 4: the event Power is undefined");
      page.locator("#files").setInputFiles(new FilePayload[] {gates, events});
      press(page, "Save");
      assertThat(page.locator(".figures")).containsText("1.09 × 10⁻¹");
      page.locator(".fault-tree summary").getByText("Lanes").click();
      assertThat(page.locator(".fault-tree")).containsText("LANE_2");

      follow(page, "Make it a functional failure");
      fill(page, "q", name);
      press(page, "Search");
      follow(page, name);
      page.getByLabel("Power").selectOption(new SelectOption().setLabel("Bus fails"));
      Chromium.assertUsable(page);
      press(page, "Save");

      assertThat(page.locator(".alert-success")).containsText("Now enter its effects");
      page.navigate("/systems/" + system + "/model");
      follow(page, "Add a common cause");
      fill(page, "share", "0,1", "source", "Estimate");
      press(page, "Save");
      page.navigate("/systems/" + system);
      follow(page, "Which unit to improve first");
      assertThat(page.locator("main")).containsText("Start with Bus");
      assertThat(page.locator("main")).containsText("Common cause: Box");
    }
  }
}
