package io.avirel.systems.units;

import io.avirel.calc.indicators.Deferral;
import io.avirel.fleet.Fleet;

/**
 * The repair categories of a minimum equipment list that have a fixed length. Category A states its
 * own.
 */
public enum MelCategory {
  B(3),
  C(10),
  D(120);

  private final int days;

  MelCategory(int days) {
    this.days = days;
  }

  public int days() {
    return days;
  }

  /** The flight hours that an aircraft flies in the category's days. */
  public double hoursIn(Fleet fleet) {
    return Deferral.hoursIn(days, fleet.flightHoursPerYear());
  }
}
