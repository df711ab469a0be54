package io.avirel.calc.planning;

import io.avirel.calc.economy.Economics;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One row of an {@link OptionCostTable}: one LRU type at one check interval, with its figures for
 * every number of spares. They are held in arrays because the search reads them in its inner loops.
 */
final class IntervalOption {
  private static final double RULED_OUT = Double.POSITIVE_INFINITY;

  private final Map<String, Integer> interval;
  private final double[] costBySpares;

  /** By constraint and then by spares; empty for a constraint that downtime does not enter. */
  private final double[][] downtimeTerms;

  /** In the order of {@link PlanCriteria#probabilities}. */
  private final double[] probabilityIncreases;

  /** Tabulates the pool's costs and downtime. The table sets the probability increases later. */
  IntervalOption(
      Map<String, Integer> interval,
      SharedPool pool,
      PlanningProblem problem,
      PlanCriteria criteria) {
    this.interval = interval;
    Economics economics = problem.economics();
    costBySpares = bySpares(problem, spares -> pool.presentValue(economics, spares));
    List<Constraint> constraints = criteria.constraints();
    downtimeTerms =
        constraints.stream()
            .map(constraint -> downtimeTerms(constraint, pool, problem))
            .toArray(double[][]::new);
    probabilityIncreases = new double[constraints.size() + criteria.losses().size()];
  }

  /** The type's id and its flights between checks; empty if its units keep their own intervals. */
  Map<String, Integer> interval() {
    return interval;
  }

  int maxSpares() {
    return costBySpares.length - 1;
  }

  /** The type's part of PSEZ; infinite once this number of spares is ruled out. */
  double cost(int spares) {
    return costBySpares[spares];
  }

  /** The costs that are not ruled out. */
  DoubleStream remainingCosts() {
    return DoubleStream.of(costBySpares).filter(Double::isFinite);
  }

  boolean isRuledOut(int spares) {
    return !Double.isFinite(costBySpares[spares]);
  }

  void ruleOut(int spares) {
    costBySpares[spares] = RULED_OUT;
  }

  void ruleOutAllSpares() {
    Arrays.fill(costBySpares, RULED_OUT);
  }

  boolean hasDowntimeTerm(int constraint) {
    return downtimeTerms[constraint].length > 0;
  }

  /** The type's {@link Constraint#downtimeTerm}, for a constraint that has one. */
  double downtimeTerm(int constraint, int spares) {
    return downtimeTerms[constraint][spares];
  }

  /** The least that choosing this interval adds to a probability's lower bound. */
  double probabilityIncrease(int probability) {
    return probabilityIncreases[probability];
  }

  void setProbabilityIncrease(int probability, double increase) {
    probabilityIncreases[probability] = increase;
  }

  private static double[] downtimeTerms(
      Constraint constraint, SharedPool pool, PlanningProblem problem) {
    if (!constraint.dependsOnDowntime()) {
      return new double[0];
    }
    return bySpares(
        problem, spares -> constraint.downtimeTerm(pool.downtime(constraint.system(), spares)));
  }

  private static double[] bySpares(PlanningProblem problem, IntToDoubleFunction figure) {
    return IntStream.rangeClosed(0, problem.maxSpares()).mapToDouble(figure).toArray();
  }
}
