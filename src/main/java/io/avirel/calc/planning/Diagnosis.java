package io.avirel.calc.planning;

import static java.util.stream.Collectors.toMap;

import io.avirel.calc.economy.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Explains a search's result: which limits hold the cost up, or how near a plan can come. */
public final class Diagnosis {
  /** Cheaper plans are sought with up to this many fewer spares of one type. */
  private static final int MAX_FEWER_SPARES = 2;

  private Diagnosis() {}

  /**
   * The limits and floors that keep the plan from being cheaper: those that a cheaper plan would
   * break, if it differed only in one type's interval or by one or two fewer spares of one type.
   */
  public static List<Demand> binding(Planner planner, Evaluation plan, Effort effort) {
    List<Choice> neighbours = new ArrayList<>(otherIntervals(planner.problem(), plan.choice()));
    plan.choice()
        .spares()
        .forEach(
            (type, count) ->
                IntStream.range(Math.max(0, count - MAX_FEWER_SPARES), count)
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
   * A plan that comes near to the limits, for when none meets them. It starts from the most spares
   * and the shortest intervals, and changes one interval at a time while that improves the smallest
   * margin.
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
      if (better.leastMargin() <= nearest.leastMargin() * (1 + Tolerance.BOUND_SLACK)) {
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
