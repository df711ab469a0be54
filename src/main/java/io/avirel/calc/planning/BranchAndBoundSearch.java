package io.avirel.calc.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest feasible plan in one {@link OptionCostTable}. It goes depth first, deciding
 * every type's interval and then every type's spares, and skips each branch whose lower bound is
 * above the best cost so far. Intervals come first because the probabilities, which are slow to
 * compute, depend on nothing else.
 *
 * <p>The method is branch and bound: A. H. Land and A. G. Doig, "An Automatic Method of Solving
 * Discrete Programming Problems" (1960). The bounds on the probabilities are Avirel's own; see
 * docs/planning.md.
 */
final class BranchAndBoundSearch {
  /** The {@link Effort} charged for visiting a branch and bounding its cost alone. */
  private static final long STEPS_PER_BRANCH = 50;

  /** The effort charged for each term of a bound: one look-up and one addition. */
  private static final long STEPS_PER_TERM = 2;

  /** The effort charged for asking for a probability, which takes time even when it is cached. */
  private static final long STEPS_PER_PROBABILITY = 2_000;

  /** The effort charged for asking the veto, which may assess whole systems. */
  private static final long STEPS_PER_VETO = 10_000_000;

  /** One value of a decision, and the least that a plan with it can cost. */
  private record Branch(int value, double bound) {}

  /**
   * What a search found.
   *
   * @param plan the cheapest feasible plan that it met; null if it met none
   * @param complete whether no branch that was left unsearched can hold a plan as cheap
   * @param gap the most by which an unsearched plan can be cheaper
   */
  record Result(@Nullable PartialPlan plan, boolean complete, double gap) {}

  private final OptionCostTable table;
  private final IntervalVeto veto;
  private final Effort effort;
  private final double[] initialBounds;
  private final LagrangianBound costBound;
  private final LagrangianBound tunedBound;

  /** One for each constraint. */
  private final List<LagrangianBound> excessBounds;

  private final long stepsForAllBounds;
  private final PartialPlan current;

  private @Nullable PartialPlan best;
  private double bestCost;

  /** The lowest bound among the branches that were skipped because the effort ran out. */
  private double lowestUnsearchedBound = Double.POSITIVE_INFINITY;

  private BranchAndBoundSearch(OptionCostTable table, IntervalVeto veto, Effort effort) {
    this.veto = veto;
    this.table = table;
    this.effort = effort;
    initialBounds = table.probabilityBounds(Map.of(), effort);
    costBound = LagrangianBound.onCost(table);
    tunedBound = MultiplierTuning.tunedBound(table, initialBounds);
    excessBounds =
        IntStream.range(0, table.constraints().size())
            .mapToObj(constraint -> LagrangianBound.onExcess(table, constraint))
            .toList();
    int boundCount = excessBounds.size() + 2; // With the cost bound and the tuned one.
    int termsPerBound = initialBounds.length + table.typeCount();
    stepsForAllBounds = STEPS_PER_BRANCH + STEPS_PER_TERM * boundCount * termsPerBound;
    current = PartialPlan.undecided(table);
    bestCost = table.costCeiling();
  }

  static Result run(OptionCostTable table, IntervalVeto veto, Effort effort) {
    return new BranchAndBoundSearch(table, veto, effort).search();
  }

  private Result search() {
    chooseInterval(0, initialBounds);
    return new Result(
        best, isTooDear(lowestUnsearchedBound), Math.max(0, bestCost - lowestUnsearchedBound));
  }

  private void chooseInterval(int type, double[] probabilityBounds) {
    if (type == table.typeCount()) {
      if (!isVetoed()) {
        chooseSpares(0, table.exactProbabilities(current.intervalsById(), effort));
      }
      return;
    }
    List<IntervalOption> options = table.options(type);
    tryEachValue(
        options.size(),
        option -> current.setOption(type, option),
        option -> withIncreases(probabilityBounds, options.get(option)),
        () -> tightenBoundsAndChooseInterval(type + 1));
  }

  private boolean isVetoed() {
    if (veto == IntervalVeto.NONE) {
      return false;
    }
    effort.spend(STEPS_PER_VETO);
    return veto.rejects(current.intervalsById());
  }

  /** A quick bound on the probabilities after choosing an option, from the table alone. */
  private static double[] withIncreases(double[] probabilityBounds, IntervalOption option) {
    double[] increased = new double[probabilityBounds.length];
    for (int index = 0; index < increased.length; index++) {
      increased[index] = probabilityBounds[index] + option.probabilityIncrease(index);
    }
    return increased;
  }

  /** Computing the tighter bounds is slow, so only a branch that passed the quick one gets here. */
  private void tightenBoundsAndChooseInterval(int type) {
    double[] probabilityBounds = table.probabilityBounds(current.intervalsById(), effort);
    effort.spend(STEPS_PER_PROBABILITY * probabilityBounds.length);
    if (!isTooDear(lowerBound(probabilityBounds))) {
      chooseInterval(type, probabilityBounds);
    }
  }

  private void chooseSpares(int type, double[] probabilities) {
    if (type == table.typeCount()) {
      keepIfBest(probabilities);
      return;
    }
    tryEachValue(
        table.options(type).get(current.option(type)).maxSpares() + 1,
        spares -> current.setSpares(type, spares),
        spares -> probabilities,
        () -> chooseSpares(type + 1, probabilities));
  }

  /** The current plan is complete here, so its bounds are its exact cost and excesses. */
  private void keepIfBest(double[] probabilities) {
    if (!excessBounds.stream().allMatch(excess -> excess.of(current, probabilities) <= 0)) {
      return;
    }
    double cost = costBound.of(current, probabilities);
    if (best == null
        || Tolerance.isCheaper(cost, bestCost)
        || (Tolerance.isCheaperOrTied(cost, bestCost)
            && PartialPlan.TIE_BREAK.compare(current, best) < 0)) {
      best = current.copy();
      bestCost = cost;
    }
  }

  /**
   * Tries the values 0 to {@code valueCount} − 1 of one decision, the lowest bound first.
   *
   * @param decide writes a value into the current plan
   * @param probabilitiesWith gives lower bounds on the probabilities for a value
   * @param descend makes the remaining decisions
   */
  private void tryEachValue(
      int valueCount,
      IntConsumer decide,
      IntFunction<double[]> probabilitiesWith,
      Runnable descend) {
    List<Branch> branches = new ArrayList<>(valueCount);
    for (int value = 0; value < valueCount; value++) {
      decide.accept(value);
      branches.add(new Branch(value, lowerBound(probabilitiesWith.apply(value))));
    }
    branches.sort(Comparator.comparingDouble(Branch::bound));
    for (int rank = 0; rank < branches.size(); rank++) {
      Branch branch = branches.get(rank);
      // Until there is a plan the first branch is always followed, so a short search may give one.
      boolean mustFollow = best == null && rank == 0;
      if (effort.isUsedUp() && !mustFollow) {
        lowestUnsearchedBound = Math.min(lowestUnsearchedBound, branch.bound());
      } else if (!isTooDear(branch.bound())) {
        decide.accept(branch.value());
        descend.run();
      }
    }
    decide.accept(PartialPlan.UNDECIDED);
  }

  /** No feasible completion of the current plan costs less; infinite if none can be feasible. */
  private double lowerBound(double[] probabilities) {
    double leastCost = costBound.of(current, probabilities);
    boolean tooDear = isTooDear(leastCost);
    effort.spend(tooDear ? STEPS_PER_BRANCH : stepsForAllBounds);
    if (!tooDear && mustBreakAConstraint(probabilities)) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.max(leastCost, tunedBound.of(current, probabilities));
  }

  private boolean mustBreakAConstraint(double[] probabilities) {
    for (int index = 0; index < excessBounds.size(); index++) {
      double leastExcess = excessBounds.get(index).of(current, probabilities);
      if (leastExcess > table.constraints().get(index).roundingSlack()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a branch with this bound can neither beat the best plan nor tie with it. */
  private boolean isTooDear(double bound) {
    return bound > bestCost * (1 + Tolerance.BOUND_SLACK);
  }
}
