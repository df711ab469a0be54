package io.avirel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import io.avirel.testing.Chromium;
import io.avirel.testing.PackagedApp;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The packaged jar with the demo: every kind of page opens, at phone width, and passes axe. */
class SmokeIT {
  private static PackagedApp app;

  @BeforeAll
  static void start() throws Exception {
    app = PackagedApp.shared();
  }

  @Test
  void theDemoCoversEverySubclassClassAndVerdict() {
    JsonNode systems = app.api().get("/systems?fleetId=1").get("items");
    assertThat(systems).hasSizeGreaterThanOrEqualTo(12);
    assertThat(systems.findValuesAsText("subclass"))
        .contains("PSI_12", "PSI_22", "PSI_31", "PSI_32");
    assertThat(systems.findValuesAsText("class"))
        .contains("NO_EFFECT", "MINOR", "MAJOR", "HAZARDOUS", "CATASTROPHIC");
    assertThat(systems.findValuesAsText("verdict"))
        .contains("EXCEEDS", "NOT_ASSESSED", "NO_DATA", "MEETS");
    assertThat(app.api().get("/systems?q=MLS").findValuesAsText("subclass")).containsOnly("PSI_12");
    assertThat(app.api().get("/systems?q=ADF").findValuesAsText("subclass")).containsOnly("PSI_32");
  }

  @Test
  void theDemosRecordsGiveBackTheRatesThatTheyWereDrawnFrom() {
    List<JsonNode> types =
        app.api().get("/reliability?fleet=1&confidence=0.999").get("items").valueStream().toList();
    Function<String, List<String>> marked =
        flag ->
            types.stream()
                .filter(type -> type.get(flag).asBoolean())
                .map(type -> type.get("name").asText())
                .toList();

    assertThat(marked.apply("onAlert")).containsExactly("VHF transceiver");
    assertThat(marked.apply("drifted")).containsExactly("Weather radar transceiver");
    assertThat(types)
        .filteredOn(type -> type.get("rateInUse").isNumber() && type.get("withheld").isNull())
        .hasSizeGreaterThan(15)
        .allSatisfy(
            type ->
                assertThat(
                        type.get("rateInUse").asDouble()
                            * (type.get("drifted").asBoolean() ? 2 : 1))
                    .isBetween(
                        type.at("/failureRate/lower").asDouble(),
                        type.at("/failureRate/upper").asDouble()));
    assertThat(app.api().get("/reliability/2").findValuesAsText("serialNumber"))
        .containsExactly("S0413");
  }

  @Test
  void everyKindOfPageIsUsable() throws IOException {
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.logIn(app.base(), "admin", true);
      page.setViewportSize(Chromium.PHONE, 800);
      Deque<String> waiting = new ArrayDeque<>(List.of("/login", "/"));
      Set<String> kinds = new HashSet<>();
      while (!waiting.isEmpty()) {
        String path = waiting.remove();
        assertThat(page.navigate(path).status()).as(path).isEqualTo(200);
        Chromium.assertUsable(page);
        for (Object link :
            (List<?>)
                page.evaluate(
                    "[...document.querySelectorAll('a:not([download])')].map(a => a.pathname + a.search)")) {
          if (!link.toString().startsWith("/q/")
              && kinds.add(link.toString().replaceAll("\\?.*|[\\w-]{32}|\\d+", ""))) {
            waiting.add(link.toString());
          }
        }
      }
      assertThat(kinds).hasSizeGreaterThan(30);
      for (JsonNode system : app.api().get("/systems").get("items")) {
        assertThat(page.navigate("/systems/" + system.get("id")).status()).isEqualTo(200);
      }
    }
    assertThat(app.output()).doesNotContain("ERROR", "WARN");
  }
}
