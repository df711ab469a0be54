package io.avirel.demo;

import io.avirel.planning.Scenario;
import io.avirel.planning.ScenarioService;
import io.avirel.planning.checks.CheckService;
import io.avirel.planning.checks.ScheduledCheck;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The fleet's checks, and scenarios whose searches run once the app has started. */
@Singleton
class DemoScenarios {
  @Inject CheckService checks;
  @Inject ScenarioService scenarios;

  void enter(long fleetId, DemoSystems systems) {
    new TreeMap<>(
            Map.of(
                5,
                "Daily check",
                25,
                "Weekly check",
                300,
                "A check",
                600,
                "2A check",
                3_000,
                "C check",
                6_000,
                "Heavy check"))
        .forEach((flights, name) -> checks.create(new ScheduledCheck(fleetId, name, flights)));
    add(fleetId, "ADF: is a bench worth it? (synthetic)", 0.9997, systems.idOf(DemoSystems.ADF));
    add(
        fleetId,
        "Autopilot: back within its limit (synthetic)",
        null,
        systems.idOf(DemoSystems.AUTOPILOT));
    add(
        fleetId,
        "One bench for ADF, MLS and VHF (synthetic)",
        null,
        systems.idOf(DemoSystems.ADF),
        systems.idOf(DemoSystems.MLS),
        systems.idOf(DemoSystems.VHF));
    add(
        fleetId,
        "Inertial reference: is a bench worth it? (synthetic)",
        null,
        systems.idOf(DemoSystems.INERTIAL));
  }

  private void add(long fleetId, String name, @Nullable Double minKg, Long... systemIds) {
    scenarios.create(
        new Scenario(fleetId, name, List.of(systemIds), null, 20, null, minKg, null, null));
  }
}
