package io.avirel.calc.indicators;

import io.avirel.calc.Require;

/**
 * The union of the failures that lose the system's function, and the indicators that follow from
 * it. Each indicator is given as its shortfall, 1 − value, which keeps its digits near 1.
 *
 * @param perFlight 1 − RE
 * @param failedShare U
 * @param missionFailedShare U_θ
 */
public record LossOfFunction(double perFlight, double failedShare, double missionFailedShare) {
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
