package io.avirel.planning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.avirel.calc.economy.Strategy;
import io.avirel.classification.Assessment;
import io.avirel.database.Edit;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.database.Validation;
import io.avirel.systems.Plan;
import io.avirel.systems.Plans;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a scenario's plan the plan of its systems. */
@Singleton
public class PlanAdoptions {
  /** The strategy whose best plan is wanted. */
  public record Request(@NotNull Strategy strategy) {}

  @Inject Scenarios scenarios;
  @Inject Searches searches;
  @Inject Plans plans;
  @Inject Validation validation;

  @Edit
  public void adopt(long id, Request request) {
    Strategy strategy = validation.check(request).strategy();
    Scenario scenario = scenarios.get(id).data();
    ScenarioResult result =
        searches.result(id).orElseThrow(() -> Refusal.conflict(Text.of("scenario_noPlan")));
    Situation situation =
        searches
            .situation(scenario)
            .filter(today -> today.digest().equals(result.digest()))
            .orElseThrow(() -> Refusal.conflict(Text.of("scenario_outdated")));
    PlanSummary plan =
        result
            .feasiblePlan(strategy)
            .orElseThrow(() -> Refusal.conflict(Text.of("scenario_noPlan")));
    if (situation.aircraft() != situation.chosen().get(0).dossier().fleet().aircraft()) {
      throw Refusal.conflict(Text.of("scenario_supposed"));
    }
    Map<Long, List<Plan.TypePlan>> lines = new HashMap<>();
    situation
        .types()
        .keySet()
        .forEach(
            type ->
                shareOut(situation, type, plan.spares().getOrDefault(type.toString(), 0))
                    .forEach(
                        (system, spares) ->
                            lines
                                .computeIfAbsent(system, unused -> new ArrayList<>())
                                .add(
                                    new Plan.TypePlan(
                                        type, plan.intervals().get(type.toString()), spares))));
    for (Assessment system : situation.chosen()) {
      Stored<Plan> current = plans.of(system.dossier().id());
      plans.update(
          current.id(),
          current.version(),
          current
              .data()
              .adopting(
                  strategy,
                  situation.bench(strategy).orElseThrow(),
                  lines.getOrDefault(current.id(), List.of()),
                  scenario.name()));
    }
  }

  /**
   * One pool's spares are booked to the systems in proportion to their removals, so that they add
   * up.
   */
  private static Map<Long, Integer> shareOut(Situation situation, long typeId, int spares) {
    Map<Long, Double> removals = new LinkedHashMap<>();
    situation
        .chosen()
        .forEach(
            system ->
                requireNonNull(system.efficiency().logistics()).pools().stream()
                    .filter(pool -> pool.lruTypeId() == typeId)
                    .forEach(
                        pool ->
                            removals.put(system.dossier().id(), pool.flow().removalsPerYear())));
    Map<Long, Integer> booked =
        removals.keySet().stream().collect(toMap(system -> system, system -> 0));
    for (int spare = 0; spare < spares; spare++) {
      booked.merge(
          Collections.max(
                  removals.entrySet(),
                  Comparator.comparingDouble(
                      system ->
                          system.getValue() / (0.5 + booked.getOrDefault(system.getKey(), 0))))
              .getKey(),
          1,
          Integer::sum);
    }
    return booked;
  }
}
