package io.avirel.calc.economy;

/**
 * The two routes by which a removed unit gets back to the shelf.
 *
 * @param rejectedShare ρ, the share that takes the long route; the rest are back after their test
 */
record Turnaround(double rejectedShare, double shortDays, double longDays) {
  /** The mean of the days that are left after {@code waitDays}, taken route by route. */
  double daysBeyond(double waitDays) {
    return rejectedShare * Math.max(0, longDays - waitDays)
        + (1 - rejectedShare) * Math.max(0, shortDays - waitDays);
  }
}
