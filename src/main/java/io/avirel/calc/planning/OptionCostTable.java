package io.avirel.calc.planning;

import io.avirel.calc.economy.Strategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Every check interval and number of spares for some LRU types under one strategy, with what each
 * costs and how much of each constraint it uses up. It is computed once, before the search.
 */
final class OptionCostTable {
  private final List<PlannedType> types;
  private final List<Constraint> constraints;
  private final List<ProbabilityByInterval> probabilities;
  private final double[] lossPrices;
  private final double[] headroom;
  private final List<List<IntervalOption>> optionsByType;

  private OptionCostTable(
      PlanningProblem problem, Strategy strategy, List<PlannedType> types, PlanCriteria criteria) {
    this.types = types;
    constraints = criteria.constraints();
    probabilities = criteria.probabilities();
    lossPrices =
        criteria.losses().stream()
            .mapToDouble(loss -> loss.yearlyPrice() * problem.economics().annuityFactor())
            .toArray();
    headroom =
        constraints.stream().mapToDouble(constraint -> headroomOf(problem, constraint)).toArray();
    optionsByType = tabulate(problem, strategy, types, criteria);
  }

  /** Builds the table, and rules out the entries that cannot be part of the best plan. */
  static OptionCostTable of(
      PlanningProblem problem,
      Strategy strategy,
      List<PlannedType> types,
      PlanCriteria criteria,
      Effort effort) {
    OptionCostTable table = new OptionCostTable(problem, strategy, types, criteria);
    table.findProbabilityIncreases(effort);
    Map<String, Integer> longestIntervals = table.ruleOutHopelessOptions(effort);
    table.makeIncreasesAdditive(longestIntervals);
    return table;
  }

  int typeCount() {
    return types.size();
  }

  String typeId(int type) {
    return types.get(type).id();
  }

  List<IntervalOption> options(int type) {
    return optionsByType.get(type);
  }

  List<Constraint> constraints() {
    return constraints;
  }

  /** A constraint's limit, less the downtime term of the units that no plan changes. */
  double headroom(int constraint) {
    return headroom[constraint];
  }

  /** For each priced loss, the present value of never having the function. */
  DoubleStream lossPrices() {
    return DoubleStream.of(lossPrices);
  }

  /** A lower bound on each probability, over all plans that have the decided intervals. */
  double[] probabilityBounds(Map<String, Integer> decided, Effort effort) {
    return probabilities.stream()
        .mapToDouble(probability -> probability.lowerBound(decided, effort))
        .toArray();
  }

  /** Each probability, once every type's interval is decided. */
  double[] exactProbabilities(Map<String, Integer> intervals, Effort effort) {
    return probabilities.stream()
        .mapToDouble(probability -> probability.exact(intervals, effort))
        .toArray();
  }

  /** A cost above that of every plan, which serves as the cost to beat until a plan is found. */
  double costCeiling() {
    double dearestOptions =
        optionsByType.stream().mapToDouble(OptionCostTable::highestRemainingCost).sum();
    // Doubling and adding 1 keep it clear of the dearest plan, even if that plan costs nothing.
    return 1 + 2 * (lossPrices().sum() + dearestOptions);
  }

  private static double highestRemainingCost(List<IntervalOption> options) {
    return options.stream().flatMapToDouble(IntervalOption::remainingCosts).max().orElse(0);
  }

  private static double headroomOf(PlanningProblem problem, Constraint constraint) {
    PlannedSystem system = problem.systems().get(constraint.system());
    return constraint.limit() - constraint.downtimeTerm(system.fixedDowntime());
  }

  private static List<List<IntervalOption>> tabulate(
      PlanningProblem problem, Strategy strategy, List<PlannedType> types, PlanCriteria criteria) {
    List<Strategy> strategies = Collections.nCopies(problem.systems().size(), strategy);
    // All pools come first, so that one that is too large is refused before any is tabulated.
    List<List<SharedPool>> poolsByType =
        types.stream().map(type -> poolForEachOption(problem, type, strategies)).toList();
    List<List<IntervalOption>> optionsByType = new ArrayList<>();
    for (int type = 0; type < types.size(); type++) {
      List<IntervalOption> options = new ArrayList<>();
      for (int option = 0; option < types.get(type).optionCount(); option++) {
        SharedPool pool = poolsByType.get(type).get(option);
        options.add(new IntervalOption(types.get(type).interval(option), pool, problem, criteria));
      }
      optionsByType.add(options);
    }
    return optionsByType;
  }

  private static List<SharedPool> poolForEachOption(
      PlanningProblem problem, PlannedType type, List<Strategy> strategies) {
    return IntStream.range(0, type.optionCount())
        .mapToObj(option -> new SharedPool(problem, type, strategies, type.interval(option)))
        .toList();
  }

  private void findProbabilityIncreases(Effort effort) {
    for (int index = 0; index < probabilities.size(); index++) {
      ProbabilityByInterval probability = probabilities.get(index);
      for (IntervalOption option : allOptions()) {
        option.setProbabilityIncrease(index, probability.increase(option.interval(), effort));
      }
    }
  }

  /** Returns each type's longest interval among those that remain. */
  private Map<String, Integer> ruleOutHopelessOptions(Effort effort) {
    double[] initialBounds = probabilityBounds(Map.of(), effort);
    Map<String, Integer> longestIntervals = new HashMap<>();
    for (IntervalOption option : allOptions()) {
      if (breaksAConstraintByItself(option, initialBounds)) {
        option.ruleOutAllSpares();
      } else {
        option.interval().forEach((id, flights) -> longestIntervals.merge(id, flights, Math::max));
        DominatedSpares.ruleOut(option, constraints);
      }
    }
    return longestIntervals;
  }

  private boolean breaksAConstraintByItself(IntervalOption option, double[] initialBounds) {
    for (int index = 0; index < constraints.size(); index++) {
      double leastProbability = initialBounds[index] + option.probabilityIncrease(index);
      if (leastProbability > headroom[index] + constraints.get(index).roundingSlack()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Each increase was found with one type changed alone. This scales them down so that their sum
   * over several types is still a lower bound.
   */
  private void makeIncreasesAdditive(Map<String, Integer> longestIntervals) {
    for (int index = 0; index < probabilities.size(); index++) {
      double share = probabilities.get(index).additiveShare(longestIntervals);
      for (IntervalOption option : allOptions()) {
        option.setProbabilityIncrease(index, share * option.probabilityIncrease(index));
      }
    }
  }

  private List<IntervalOption> allOptions() {
    return optionsByType.stream().flatMap(List::stream).toList();
  }
}
