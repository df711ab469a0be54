package io.avirel.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.testing.Client;
import io.avirel.testing.PackagedApp;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookIT {
  @Test
  void theDemosWorkbookReproducesItsProbabilitiesInAnEmptyInstallation(@TempDir Path folder)
      throws Exception {
    Client demo = PackagedApp.shared().api();
    try (PackagedApp app = PackagedApp.start(folder, Map.of())) {
      Client empty = app.api();
      long fleet =
          empty.create(
              "/fleets", ((ObjectNode) demo.get("/fleets/1")).without(List.of("id", "version")));

      Client.ok(new EditedWorkbook(demo, 1).post(empty, "/fleets/" + fleet + "/workbook"));

      Map<String, JsonNode> copies = failuresIn(empty, fleet);
      assertThat(failuresIn(demo, 1))
          .hasSizeGreaterThan(20)
          .hasSameSizeAs(copies)
          .allSatisfy(
              (name, original) -> {
                double probability = original.get("perFlightHour").asDouble();
                assertThat(copies.get(name).get("perFlightHour").asDouble())
                    .as(name)
                    .isCloseTo(probability, within(1e-12 * probability));
                assertThat(copies.get(name).get("verdict"))
                    .as(name)
                    .isEqualTo(original.get("verdict"));
              });
    }
  }

  private static Map<String, JsonNode> failuresIn(Client api, long fleet) {
    Map<String, JsonNode> byName = new TreeMap<>();
    for (JsonNode system : api.get("/systems?fleetId=" + fleet).get("items")) {
      system
          .get("byFailure")
          .forEach(
              failure -> byName.put(system.get("name") + " / " + failure.get("name"), failure));
    }
    return byName;
  }
}
