package io.avirel.calc.indicators;

import io.avirel.calc.Require;

/**
 * A unit in the steady state of its checks, on flights of a given length. With τ = mT and s =
 * e^(−λτ), it is good just after a check with probability g = (1 − β)/(1 − βs).
 */
public final class CheckedUnit {
  private final Unit unit;
  private final double intervalHours;
  private final double goodAfterCheck;
  private final double failedAfterCheck;

  CheckedUnit(Unit unit, double flightHours) {
    this.unit = unit;
    intervalHours = unit.check().everyFlights() * flightHours;
    double missed = unit.check().missedFailure();
    double slipsThrough = missed * failsWithin(intervalHours);
    goodAfterCheck = (1 - missed) / (1 - missed + slipsThrough);
    failedAfterCheck = slipsThrough / (1 - missed + slipsThrough);
  }

  public static CheckedUnit of(Unit unit, double flightHours) {
    return new CheckedUnit(
        unit, Require.positive("flightHours", flightHours, SystemModel.MAX_FLIGHT_HOURS));
  }

  public Unit unit() {
    return unit;
  }

  /** τ, the flight hours between checks. */
  public double intervalHours() {
    return intervalHours;
  }

  /** λτ, about the chance of failing between two checks. */
  public double exposure() {
    return unit.failureRate() * intervalHours;
  }

  /** q(a) = 1 − g·e^(−λa), the probability of being failed {@code hours} after a check. */
  public double failedAt(double hours) {
    return failedAfterCheck + goodAfterCheck * failsWithin(hours);
  }

  /** 1 − q(a). */
  public double goodAt(double hours) {
    return goodAfterCheck * survives(hours);
  }

  /** r, all removals per flight hour. */
  public double removalRate() {
    double caught = failedAt(intervalHours) * (1 - unit.check().missedFailure());
    return caught / intervalHours + noFaultFoundRate();
  }

  /** f, the share of removals with no fault found; 0 with no removals. */
  public double noFaultFoundShare() {
    double removals = removalRate();
    return removals == 0 ? 0 : noFaultFoundRate() / removals;
  }

  /** r·h, the flight hours with this unit deferred for each hour with none deferred. */
  public double deferralWeight() {
    return removalRate() * unit.deferral().hours();
  }

  double failsWithin(double hours) {
    return -Math.expm1(-unit.failureRate() * hours);
  }

  double survives(double hours) {
    return Math.exp(-unit.failureRate() * hours);
  }

  private double noFaultFoundRate() {
    return goodAt(intervalHours) * unit.check().falseAlarm() / intervalHours
        + unit.falseRemovalRate();
  }
}
