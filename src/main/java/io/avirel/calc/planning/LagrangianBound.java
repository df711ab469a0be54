package io.avirel.calc.planning;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A lower bound, over all ways to complete a partial plan, on
 *
 * <pre>costWeight · cost + Σ multiplier · (probability + downtime terms − headroom)</pre>
 *
 * <p>The sum runs over the constraints. None of its terms is positive in a feasible plan, so with a
 * cost weight of 1 and any multipliers ≥ 0 this bounds the cost of every feasible plan. It is quick
 * to find, because the expression falls apart into one term for each LRU type, and an undecided
 * type is simply counted at its smallest.
 *
 * <p>This is Lagrangian relaxation: M. L. Fisher, "The Lagrangian Relaxation Method for Solving
 * Integer Programming Problems" (1981).
 */
final class LagrangianBound {
  private final double costWeight;
  private final double[] multipliers;

  /** In the order of {@link PlanCriteria#probabilities}: the multipliers, then the loss prices. */
  private final double[] probabilityWeights;

  private final double weightedHeadroom;
  private final TypeTerm[] typeTerms;

  LagrangianBound(OptionCostTable table, double costWeight, double[] multipliers) {
    this.costWeight = costWeight;
    this.multipliers = multipliers.clone();
    probabilityWeights =
        DoubleStream.concat(
                DoubleStream.of(multipliers), table.lossPrices().map(price -> costWeight * price))
            .toArray();
    weightedHeadroom =
        IntStream.range(0, multipliers.length)
            .mapToDouble(constraint -> multipliers[constraint] * table.headroom(constraint))
            .sum();
    typeTerms = new TypeTerm[table.typeCount()];
    for (int type = 0; type < typeTerms.length; type++) {
      typeTerms[type] = new TypeTerm(table.options(type));
    }
  }

  /** Bounds the cost and ignores the constraints. For a complete plan it is the exact cost. */
  static LagrangianBound onCost(OptionCostTable table) {
    return new LagrangianBound(table, 1, new double[table.constraints().size()]);
  }

  /** Bounds the amount by which one constraint is exceeded. Above 0, it cannot be met. */
  static LagrangianBound onExcess(OptionCostTable table, int constraint) {
    double[] multipliers = new double[table.constraints().size()];
    multipliers[constraint] = 1;
    return new LagrangianBound(table, 0, multipliers);
  }

  /**
   * The bound for one partial plan.
   *
   * @param probabilities a lower bound on each probability, given the plan's decided intervals
   */
  double of(PartialPlan plan, double[] probabilities) {
    double bound = -weightedHeadroom;
    for (int index = 0; index < probabilityWeights.length; index++) {
      bound += probabilityWeights[index] * probabilities[index];
    }
    for (int type = 0; type < typeTerms.length; type++) {
      bound += typeTerms[type].least(plan.option(type), plan.spares(type));
    }
    return bound;
  }

  /** The weighted cost and downtime terms of one option, for each number of spares. */
  private double[] weightedBySpares(IntervalOption option) {
    double[] terms = new double[option.maxSpares() + 1];
    for (int spares = 0; spares < terms.length; spares++) {
      // What is ruled out must stay infinite, and a cost weight of 0 would make it NaN.
      double cost = option.cost(spares);
      terms[spares] = option.isRuledOut(spares) ? cost : costWeight * cost;
    }
    for (int constraint = 0; constraint < multipliers.length; constraint++) {
      if (option.hasDowntimeTerm(constraint)) {
        for (int spares = 0; spares < terms.length; spares++) {
          terms[spares] += multipliers[constraint] * option.downtimeTerm(constraint, spares);
        }
      }
    }
    return terms;
  }

  private double weightedIncrease(IntervalOption option) {
    double sum = 0;
    for (int index = 0; index < probabilityWeights.length; index++) {
      sum += probabilityWeights[index] * option.probabilityIncrease(index);
    }
    return sum;
  }

  /** One type's term of the bound, with its minima worked out in advance. */
  private final class TypeTerm {
    private final double[][] byOptionAndSpares;
    private final double[] leastByOption;

    /**
     * Only this one includes the probability increases. Once an interval is decided, its effect is
     * in the probabilities that the caller passes.
     */
    private final double leastOfAll;

    TypeTerm(List<IntervalOption> options) {
      byOptionAndSpares = new double[options.size()][];
      leastByOption = new double[options.size()];
      double least = Double.POSITIVE_INFINITY;
      for (int option = 0; option < options.size(); option++) {
        byOptionAndSpares[option] = weightedBySpares(options.get(option));
        leastByOption[option] = StatUtils.min(byOptionAndSpares[option]);
        least = Math.min(least, leastByOption[option] + weightedIncrease(options.get(option)));
      }
      leastOfAll = least;
    }

    double least(int option, int spares) {
      if (option == PartialPlan.UNDECIDED) {
        return leastOfAll;
      }
      return spares == PartialPlan.UNDECIDED
          ? leastByOption[option]
          : byOptionAndSpares[option][spares];
    }
  }
}
