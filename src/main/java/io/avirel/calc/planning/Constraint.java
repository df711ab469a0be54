package io.avirel.calc.planning;

import io.avirel.calc.indicators.Downtime;

/**
 * One limit or floor. Each is linear once its measure is known: (U + D)/(1 + D) ≤ ε is the same as
 * U + (1 − ε)·D ≤ ε.
 */
record Constraint(int system, Demand.Kind kind, String name, Measure measure, double most) {
  /** D, W or nothing. */
  double groundHours(Downtime downtime) {
    return switch (kind) {
      case KG, KOG -> downtime.delay();
      case KTV -> downtime.maintenance();
      case FAILURE, SINGLE_FAILURE, RE -> 0;
    };
  }

  double load(Downtime downtime) {
    return (1 - most) * groundHours(downtime);
  }

  boolean hasLoad() {
    return groundHours(new Downtime(1, 1)) > 0;
  }

  double value(double measured, Downtime downtime) {
    return (measured + groundHours(downtime)) / (1 + groundHours(downtime));
  }
}
