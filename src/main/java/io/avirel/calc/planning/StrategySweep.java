package io.avirel.calc.planning;

import io.avirel.calc.economy.RepairFlow;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.planning.Tradeoffs.Sample;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Compares the strategies while one input is scaled, and finds where the best one changes. */
final class StrategySweep {
  /** Halvings of the step between two factors, which place a change to within 1% of that step. */
  private static final int BISECTIONS = 7;

  private final PlanningProblem problem;
  private final PlanningProblem.Lever lever;
  private final List<Evaluation> plans;
  private final Effort effort;

  StrategySweep(
      PlanningProblem problem, PlanningProblem.Lever lever, List<Evaluation> plans, Effort effort) {
    this.problem = problem;
    this.lever = lever;
    this.plans = plans;
    this.effort = effort;
  }

  List<Sample> sampleAt(List<Double> factors) {
    List<Sample> samples = new ArrayList<>();
    for (double factor : factors) {
      Sample next = sample(factor);
      if (!samples.isEmpty()) {
        samples.addAll(samplesBetween(samples.get(samples.size() - 1), next, BISECTIONS));
      }
      samples.add(next);
    }
    return samples;
  }

  /** Closes in on each change of the best strategy; empty if both ends have the same one. */
  private List<Sample> samplesBetween(Sample from, Sample to, int bisectionsLeft) {
    if (bisectionsLeft == 0 || from.best().equals(to.best())) {
      return List.of();
    }
    Sample middle = sample((from.factor() + to.factor()) / 2);
    List<Sample> between = new ArrayList<>(samplesBetween(from, middle, bisectionsLeft - 1));
    between.add(middle);
    between.addAll(samplesBetween(middle, to, bisectionsLeft - 1));
    return between;
  }

  private Sample sample(double factor) {
    PlanningProblem scaled = problem.scaled(lever, factor);
    Map<Strategy, Double> costs = new EnumMap<>(Strategy.class);
    for (Evaluation plan : plans) {
      Strategy strategy = plan.choice().strategies().get(0);
      Planner sparesOnly = new Planner(scaled.withFixedIntervals(plan.choice().intervals()));
      Evaluation best = sparesOnly.best(strategy, effort).plan();
      if (best != null) {
        costs.put(strategy, best.psez());
      }
    }
    return new Sample(factor, noFaultFoundShare(scaled, plans.get(0).choice()), costs);
  }

  private static double noFaultFoundShare(PlanningProblem problem, Choice choice) {
    List<SharedPool> pools = SharedPool.ofEachType(problem, choice);
    double removals = sum(pools, RepairFlow::removalsPerYear);
    double noFaultFound = sum(pools, flow -> flow.removalsPerYear() * flow.noFaultFoundShare());
    return removals == 0 ? 0 : noFaultFound / removals;
  }

  private static double sum(List<SharedPool> pools, ToDoubleFunction<RepairFlow> figure) {
    return pools.stream().mapToDouble(pool -> pool.sumOverSystems(figure)).sum();
  }
}
