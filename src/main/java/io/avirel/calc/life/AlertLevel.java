package io.avirel.calc.life;

import java.util.List;
import java.util.Optional;

/**
 * The rate of the latest three months beside its alert level; see {@link AlertRule}. An LRU type's
 * rates are per 1,000 unit hours.
 *
 * <p>Such alert levels are standard practice; see FAA Advisory Circular 120-17B, "Reliability
 * Program Methods".
 *
 * @param months the number of months in the baseline
 */
public record AlertLevel(
    double mean,
    double deviation,
    double level,
    int months,
    double latestRate,
    long latestRemovals) {
  public static final double USUAL_DEVIATIONS = 2;

  /**
   * Takes the baseline from up to 24 months before the latest three.
   *
   * @param months consecutive months, oldest first
   * @param deviations k
   * @return empty if under 12 months of the baseline were flown, or none of the latest three
   */
  public static Optional<AlertLevel> of(List<Removals> months, double deviations) {
    return new AlertRule(AlertRule.AlertMethod.MONTHLY_DEVIATIONS, deviations, false)
        .applyTo(months.stream().map(Removals::tally).toList());
  }

  /** The same rate against a level that was fixed earlier. */
  public AlertLevel fixedAt(double fixed) {
    return new AlertLevel(mean, deviation, fixed, months, latestRate, latestRemovals);
  }

  /**
   * Whether the latest rate is above the level. A tiny tolerance keeps rounding from raising an
   * alert on a constant rate.
   */
  public boolean exceeded() {
    return latestRate > level * (1 + 1e-12);
  }
}
