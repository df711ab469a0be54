package io.avirel.planning.search;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.avirel.assessment.Assessment;
import io.avirel.calc.economy.Strategy;
import io.avirel.planning.Scenario;
import io.avirel.planning.ScenarioService;
import io.avirel.platform.persistence.EditTransaction;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.InputValidator;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.plans.PlanService;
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
public class PlanAdoptionService {
  /** The strategy whose best plan is wanted. */
  public record PlanAdoption(@NotNull Strategy strategy) {}

  @Inject ScenarioService scenarios;
  @Inject PlanSearchJob searchJob;
  @Inject PlanService plans;
  @Inject InputValidator validator;

  @EditTransaction
  public void adopt(long id, PlanAdoption request) {
    Strategy strategy = validator.check(request).strategy();
    Scenario scenario = scenarios.get(id).data();
    ScenarioResult result =
        searchJob
            .result(id)
            .orElseThrow(() -> RefusedException.conflict(Text.of("scenario_noPlan")));
    PlanningInputs inputs =
        searchJob
            .inputsOf(scenario)
            .filter(today -> today.digest().equals(result.digest()))
            .orElseThrow(() -> RefusedException.conflict(Text.of("scenario_outdated")));
    PlanSummary plan =
        result
            .feasiblePlan(strategy)
            .orElseThrow(() -> RefusedException.conflict(Text.of("scenario_noPlan")));
    if (inputs.aircraft() != inputs.chosen().get(0).inputs().fleet().aircraft()) {
      throw RefusedException.conflict(Text.of("scenario_supposed"));
    }
    Map<Long, List<MaintenancePlan.TypePlan>> lines = new HashMap<>();
    inputs
        .types()
        .keySet()
        .forEach(
            type ->
                shareOut(inputs, type, plan.spares().getOrDefault(type.toString(), 0))
                    .forEach(
                        (system, spares) ->
                            lines
                                .computeIfAbsent(system, unused -> new ArrayList<>())
                                .add(
                                    new MaintenancePlan.TypePlan(
                                        type, plan.intervals().get(type.toString()), spares))));
    for (Assessment system : inputs.chosen()) {
      Stored<MaintenancePlan> current = plans.of(system.inputs().id());
      plans.update(
          current.id(),
          current.version(),
          current
              .data()
              .adopting(
                  strategy,
                  inputs.bench(strategy).orElseThrow(),
                  lines.getOrDefault(current.id(), List.of()),
                  scenario.name()));
    }
  }

  /**
   * One pool's spares are booked to the systems in proportion to their removals, so that they add
   * up.
   */
  private static Map<Long, Integer> shareOut(PlanningInputs inputs, long typeId, int spares) {
    Map<Long, Double> removals = new LinkedHashMap<>();
    inputs
        .chosen()
        .forEach(
            system ->
                requireNonNull(system.efficiency().logistics()).pools().stream()
                    .filter(pool -> pool.lruTypeId() == typeId)
                    .forEach(
                        pool -> removals.put(system.inputs().id(), pool.flow().removalsPerYear())));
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
