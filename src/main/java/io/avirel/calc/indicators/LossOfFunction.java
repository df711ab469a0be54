package io.avirel.calc.indicators;

import io.avirel.calc.Require;

/**
 * How likely the system is to be without its function, and the indicators that follow from that.
 * Each indicator is given as its shortfall, 1 − value, because a value near 1 would lose digits.
 * The formulas are Avirel's own; see docs/methods.md.
 *
 * @param perFlight 1 − RE, the probability that the function is lost by the end of a flight
 * @param failedShare U, the share of flight time without the function
 * @param missionFailedShare U_θ, the probability that it is lost or fails within θ hours of a call
 */
public record LossOfFunction(double perFlight, double failedShare, double missionFailedShare) {
  /**
   * Reads the figures from the check cycle.
   *
   * @param union the union of the failures that lose the function
   * @param missionHours θ, how long the system must work once called on
   * @throws io.avirel.calc.InvalidModelException if θ is negative, or the model is too large to
   *     compute
   */
  public static LossOfFunction of(FailureCycle union, double missionHours) {
    double failedShare = union.failedShare(0);
    return new LossOfFunction(
        union.perFlight(),
        failedShare,
        Require.amount("missionHours", missionHours) == 0
            ? failedShare
            : union.failedShare(missionHours));
  }

  /** 1 − KG, where KG = (1 − U)/(1 + D). */
  public double kgShortfall(Downtime downtime) {
    return shortfall(failedShare, downtime.delay());
  }

  /** 1 − KOG, where KOG = (1 − U_θ)/(1 + D). */
  public double kogShortfall(Downtime downtime) {
    return shortfall(missionFailedShare, downtime.delay());
  }

  /** 1 − KTV, where KTV = (1 − U)/(1 + W). */
  public double ktvShortfall(Downtime downtime) {
    return shortfall(failedShare, downtime.maintenance());
  }

  private static double shortfall(double failed, double groundHours) {
    return (failed + groundHours) / (1 + groundHours);
  }
}
