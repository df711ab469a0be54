package io.avirel.calc.indicators;

import io.avirel.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * Flying on with a failed unit under the minimum equipment list.
 *
 * @param hours h, the flight hours before the unit is replaced; 0 if it may not be deferred
 * @param mode the mode that a deferred unit is in, if it has modes
 */
public record Deferral(double hours, @Nullable String mode) {
  public static final Deferral NONE = new Deferral(0, null);

  private static final double DAYS_PER_YEAR = 365;

  public Deferral {
    Require.amount("deferralHours", hours);
  }

  /** 365·h / yearly hours: the days that the unit can wait for its spare. */
  public double days(double flightHoursPerYear) {
    return DAYS_PER_YEAR * hours / flightHoursPerYear;
  }

  /** h for a deferral that may last {@code days}. */
  public static double hoursIn(double days, double flightHoursPerYear) {
    return days * flightHoursPerYear / DAYS_PER_YEAR;
  }
}
