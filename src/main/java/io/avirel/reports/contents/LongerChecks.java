package io.avirel.reports.contents;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.platform.history.History;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.frozen.SystemSection;
import io.avirel.systems.SystemService;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.units.InstalledUnit;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the tests that are done less often than they were. */
@Singleton
class LongerChecks {
  @Inject History history;

  /**
   * {@code approved} is null if the system was never approved; each interval as entered counts
   * then.
   */
  List<ReportOverview.LongerCheck> in(SystemSection section, @Nullable SystemSection approved) {
    long systemId = section.inputs().id();
    Map<String, JsonNode> entered =
        history.firstStates(SystemService.subject(systemId), "unit", "label");
    List<ReportOverview.LongerCheck> longer = new ArrayList<>();
    for (UnitWithType unit : section.inputs().elements().ownUnits()) {
      InstalledUnit now = unit.unit();
      JsonNode then =
          Optional.ofNullable(approved)
              .map(earlier -> earlier.inputs().units().get(unit.id()))
              .<JsonNode>map(StoredJson::tree)
              .orElseGet(() -> entered.getOrDefault(now.label(), StoredJson.tree(now)));
      Map<String, Integer> before = intervalsOf(then, now.label());
      intervalsOf(StoredJson.tree(now), now.label())
          .forEach(
              (test, flights) -> {
                int earlier = before.getOrDefault(test, then.path("checkEveryFlights").asInt());
                if (flights > earlier) {
                  longer.add(
                      new ReportOverview.LongerCheck(
                          systemId, section.summary().name(), test, earlier, flights));
                }
              });
    }
    return longer;
  }

  private static Map<String, Integer> intervalsOf(JsonNode unit, String label) {
    Map<String, Integer> intervals =
        new LinkedHashMap<>(Map.of(label, unit.path("checkEveryFlights").asInt()));
    unit.path("hiddenModes")
        .forEach(
            hidden ->
                intervals.put(
                    label + ": " + hidden.path("mode").asText(),
                    hidden.path("everyFlights").asInt()));
    return intervals;
  }
}
