package io.avirel.calculator;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.avirel.calc.Require;
import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.LossOfFunction;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.planning.Choice;
import io.avirel.calc.planning.Effort;
import io.avirel.calc.planning.Evaluation;
import io.avirel.calc.planning.PlannedSystem;
import io.avirel.calc.planning.PlannedType;
import io.avirel.calc.planning.Planner;
import io.avirel.calc.planning.PlanningProblem;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a plan costs. {@code breakdown} holds capital parts once and the others for one year. */
public record CostOutput(
    double capital,
    double yearly,
    double psez,
    double psezPerFlightHour,
    Map<CostPart, Double> breakdown,
    Shortfalls shortfall) {
  private static final int MAX_SPARES = 10_000_000;

  static CostOutput of(CostInput input) {
    CostInput.PlanInput plan = Require.present("plan", input.plan());
    Strategy strategy = Require.present("plan.strategy", plan.strategy());
    PlanningProblem problem = input.toProblem(List.of(), 0, Map.of(), Map.of());
    Require.present("equipment." + strategy, problem.equipment().get(strategy));
    Set<String> types = problem.types().stream().map(PlannedType::id).collect(toSet());
    Map<String, Integer> intervals =
        byType("plan.checkEveryFlights", plan.checkEveryFlights(), types, 1, Check.MAX_INTERVAL);
    Evaluation evaluation =
        new Planner(problem)
            .evaluate(
                Choice.of(
                    problem,
                    strategy,
                    intervals,
                    byType("plan.spares", plan.spares(), types, 0, MAX_SPARES)),
                new Effort(Effort.SECOND, share -> {}));

    PlannedSystem system = problem.systems().get(0);
    LossOfFunction loss =
        LossOfFunction.of(
            system.at(intervals).analyseAny(system.losses(), new WorkBudget()),
            system.missionHours());
    OperatingCost cost = evaluation.cost();
    return new CostOutput(
        cost.capital(),
        cost.yearly(),
        cost.psez(),
        cost.psezPerFlightHour(),
        cost.parts(),
        Shortfalls.of(loss, evaluation.downtimes().get(0)));
  }

  private static Map<String, Integer> byType(
      String field, @Nullable Map<String, Integer> given, Set<String> types, int least, int most) {
    Map<String, Integer> counts = requireNonNullElse(given, Map.of());
    counts.forEach(
        (type, count) -> {
          String path = field + "." + CostInput.known(field, type, types);
          Require.between(path, Require.present(path, count), least, most);
        });
    return counts;
  }
}
