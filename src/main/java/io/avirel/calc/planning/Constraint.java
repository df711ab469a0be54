package io.avirel.calc.planning;

import io.avirel.calc.indicators.Downtime;

/**
 * One probability limit or indicator floor that a plan must meet.
 *
 * <p>With the probability U, the ground hours D and the limit ε, it reads (U + D)/(1 + D) ≤ ε. The
 * search uses the equivalent U + (1 − ε)·D ≤ ε, because there each LRU type's ground hours simply
 * add up. D is 0 for a limit on a probability alone.
 *
 * @param system the system's index in the problem
 * @param limit ε, the largest probability or shortfall allowed
 */
record Constraint(
    int system, Demand.Kind kind, String name, ProbabilityByInterval probability, double limit) {
  /** (U + D)/(1 + D), the figure that is held against the limit. */
  double value(double probabilityValue, Downtime downtime) {
    return (probabilityValue + groundHours(downtime)) / (1 + groundHours(downtime));
  }

  /** (1 − ε)·D, the part of the limit that this downtime uses up. */
  double downtimeTerm(Downtime downtime) {
    return (1 - limit) * groundHours(downtime);
  }

  boolean dependsOnDowntime() {
    return groundHours(new Downtime(1, 1)) > 0;
  }

  /** By how much a bound may pass the limit through rounding alone. */
  double roundingSlack() {
    return Tolerance.BOUND_SLACK * limit;
  }

  private double groundHours(Downtime downtime) {
    return switch (kind) {
      case KG, KOG -> downtime.delay();
      case KTV -> downtime.maintenance();
      case FAILURE, SINGLE_FAILURE, PRESENT_AT_DISPATCH, RE -> 0;
    };
  }
}
