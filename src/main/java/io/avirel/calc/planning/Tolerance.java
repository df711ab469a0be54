package io.avirel.calc.planning;

/** How much rounding error the planner allows for when it compares two figures. */
final class Tolerance {
  /**
   * A bound must pass a limit by this share before a plan is ruled out, so that rounding never cuts
   * off a plan that just meets the limit.
   */
  static final double BOUND_SLACK = 1e-9;

  /** Costs that differ by less than this share are equal: only rounding sets them apart. */
  private static final double COST_TIE = 1e-12;

  private Tolerance() {}

  static boolean isCheaper(double cost, double other) {
    return cost < other * (1 - COST_TIE);
  }

  static boolean isCheaperOrTied(double cost, double other) {
    return cost <= other * (1 + COST_TIE);
  }
}
