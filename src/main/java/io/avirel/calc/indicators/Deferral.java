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

  public Deferral {
    Require.amount("deferralHours", hours);
  }
}
