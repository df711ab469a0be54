package io.avirel.calc.economy;

import io.avirel.calc.Require;
import java.util.stream.IntStream;

/**
 * How much a fleet flies, and the prices that apply to all its systems.
 *
 * @param fleetHours H, the whole fleet's flight hours a year
 * @param years the period over which costs are added up
 * @param discountRate a year, from 0 to 1
 * @param groundHourCost the cost of one hour's delay
 * @param failedHourCost the loss for each hour flown without the function; 0 unless it is priced
 * @param hoursPerAircraft one aircraft's flight hours a year, which turn a deferral's hours into
 *     days
 */
public record Economics(
    double fleetHours,
    int years,
    double discountRate,
    double groundHourCost,
    double failedHourCost,
    double hoursPerAircraft) {
  public static final int MAX_YEARS = 100;

  public Economics {
    Require.positive("flightHoursPerYear", fleetHours, 1e12);
    Require.between("years", years, 1, MAX_YEARS);
    Require.between("discountRate", discountRate, 0, 1);
    Require.amount("groundHourCost", groundHourCost);
    Require.amount("failedHourCost", failedHourCost);
    Require.positive("flightHoursPerYear", hoursPerAircraft, 1e12);
  }

  /**
   * Takes the fleet as one aircraft, which gives a deferred unit the least time to wait for its
   * spare.
   */
  public Economics(
      double fleetHours,
      int years,
      double discountRate,
      double groundHourCost,
      double failedHourCost) {
    this(fleetHours, years, discountRate, groundHourCost, failedHourCost, fleetHours);
  }

  /** Σ (1 + i)^(−y) over y = 1 … years: today's value of paying 1 at the end of each year. */
  public double annuityFactor() {
    return IntStream.rangeClosed(1, years)
        .mapToDouble(year -> Math.pow(1 + discountRate, -year))
        .sum();
  }
}
