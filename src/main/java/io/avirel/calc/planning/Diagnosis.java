package io.avirel.calc.planning;

import static java.util.stream.Collectors.toMap;

import io.avirel.calc.economy.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Why a search ended where it did. */
public final class Diagnosis {
  private Diagnosis() {}

  /** The limits that a cheaper plan, one decision away, would break. */
  public static List<Demand> binding(Planner planner, Evaluation plan, Effort effort) {
    List<Choice> neighbours = new ArrayList<>(otherIntervals(planner.problem(), plan.choice()));
    plan.choice()
        .spares()
        .forEach(
            (type, count) ->
                IntStream.range(Math.max(0, count - 2), count)
                    .forEach(fewer -> neighbours.add(plan.choice().withSpares(type, fewer))));
    List<Evaluation> cheaper =
        neighbours.stream()
            .map(choice -> planner.evaluate(choice, effort))
            .filter(other -> other.psez() < plan.psez())
            .toList();
    return IntStream.range(0, plan.demands().size())
        .filter(index -> cheaper.stream().anyMatch(other -> !other.demands().get(index).holds()))
        .mapToObj(plan.demands()::get)
        .toList();
  }

  /**
   * Where none is feasible: the most spares, with intervals changed one by one while that brings it
   * nearer.
   */
  public static Evaluation nearest(Planner planner, Strategy strategy, Effort effort) {
    PlanningProblem problem = planner.problem();
    Evaluation nearest =
        planner.evaluate(
            Choice.of(
                problem,
                strategy,
                problem.types().stream()
                    .filter(type -> !type.checkOptions().isEmpty())
                    .collect(toMap(PlannedType::id, type -> Collections.min(type.checkOptions()))),
                problem.types().stream()
                    .collect(toMap(PlannedType::id, type -> problem.maxSpares()))),
            effort);
    while (!effort.isUsedUp()) {
      Evaluation better =
          otherIntervals(problem, nearest.choice()).stream()
              .map(choice -> planner.evaluate(choice, effort))
              .max(Comparator.comparingDouble(Evaluation::leastMargin))
              .orElse(nearest);
      if (better.leastMargin() <= nearest.leastMargin() * (1 + Menu.SLACK)) {
        break;
      }
      nearest = better;
    }
    return nearest;
  }

  private static List<Choice> otherIntervals(PlanningProblem problem, Choice choice) {
    return problem.types().stream()
        .flatMap(type -> IntStream.range(0, type.checkOptions().size()).mapToObj(type::interval))
        .map(choice::withInterval)
        .toList();
  }
}
