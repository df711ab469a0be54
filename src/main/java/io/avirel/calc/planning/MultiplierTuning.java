package io.avirel.calc.planning;

/**
 * Looks for multipliers that make a {@link LagrangianBound} high, by scaling one at a time up or
 * down for as long as that helps. Any multipliers give a valid bound, so the constants here affect
 * only how much the search can skip.
 */
final class MultiplierTuning {
  /** The factors by which a multiplier is scaled, from coarse to fine. */
  private static final double[] STEP_FACTORS = {16, 4, 2, 1.4, 1.15, 1.05, 1.02};

  /** Moves by one factor in one direction; capped so that tuning stays cheap beside the search. */
  private static final int MAX_MOVES = 6;

  /**
   * A multiplier starts where its whole limit is worth this share of the cost: three coarse steps
   * below the cost itself, so that a constraint that barely binds is not overshot.
   */
  private static final double STARTING_SHARE_OF_COST = 1.0 / 4_096;

  /** Stands in for a limit of 0, which cannot be divided by. */
  private static final double SMALLEST_LIMIT = 1e-100;

  /**
   * The most that multiplier × headroom may be, in cost ceilings. The bound adds and subtracts
   * terms of that size, and the rounding of larger ones would swamp the cost.
   */
  private static final double MAX_WEIGHTED_HEADROOM = 1e4;

  private final OptionCostTable table;
  private final double[] initialBounds;
  private final PartialPlan undecided;
  private final double[] multipliers;
  private final double costCeiling;
  private final double unconstrainedCost;

  private LagrangianBound best;
  private double bestValue;

  private MultiplierTuning(OptionCostTable table, double[] initialBounds) {
    this.table = table;
    this.initialBounds = initialBounds;
    undecided = PartialPlan.undecided(table);
    multipliers = new double[table.constraints().size()];
    costCeiling = table.costCeiling();
    best = LagrangianBound.onCost(table);
    unconstrainedCost = best.of(undecided, initialBounds);
    bestValue = unconstrainedCost;
  }

  /**
   * The highest bound found for the plan in which nothing is decided.
   *
   * @param initialBounds the probabilities' lower bounds in that plan
   */
  static LagrangianBound tunedBound(OptionCostTable table, double[] initialBounds) {
    return new MultiplierTuning(table, initialBounds).tune();
  }

  private LagrangianBound tune() {
    if (!Double.isFinite(unconstrainedCost)) {
      // Some type has no option left, so no plan is feasible.
      return best;
    }
    for (double factor : STEP_FACTORS) {
      for (int constraint = 0; constraint < multipliers.length; constraint++) {
        scaleWhileItHelps(constraint, factor);
        scaleWhileItHelps(constraint, 1 / factor);
      }
    }
    return best;
  }

  private void scaleWhileItHelps(int constraint, double factor) {
    for (int move = 0; move < MAX_MOVES; move++) {
      double previous = multipliers[constraint];
      multipliers[constraint] = factor * (previous > 0 ? previous : startingValue(constraint));
      LagrangianBound candidate = new LagrangianBound(table, 1, multipliers);
      double value = candidate.of(undecided, initialBounds);
      boolean helps = value > bestValue;
      if (!helps || isTooLarge(constraint)) {
        multipliers[constraint] = previous;
        return;
      }
      best = candidate;
      bestValue = value;
    }
  }

  private double startingValue(int constraint) {
    double limit = table.constraints().get(constraint).limit();
    return unconstrainedCost * STARTING_SHARE_OF_COST / Math.max(SMALLEST_LIMIT, limit);
  }

  private boolean isTooLarge(int constraint) {
    return multipliers[constraint] * table.headroom(constraint)
        > MAX_WEIGHTED_HEADROOM * costCeiling;
  }
}
