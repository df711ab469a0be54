package io.avirel.calc.life;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Holds the removal rate of the latest three months against an alert level: the mean plus k sample
 * standard deviations of the monthly rates before them. Rates are per 1,000 unit hours.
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
  private static final int LATEST = 3;
  private static final int MOST_MONTHS = 24;
  private static final int LEAST_MONTHS = 12;

  /**
   * Takes the baseline from up to 24 months before the latest three.
   *
   * @param months consecutive months, oldest first
   * @param deviations k
   * @return empty if under 12 months of the baseline were flown, or none of the latest three
   */
  public static Optional<AlertLevel> of(List<Removals> months, double deviations) {
    int split = Math.max(0, months.size() - LATEST);
    double[] rates =
        months.subList(Math.max(0, split - MOST_MONTHS), split).stream()
            .map(Removals::perThousandHours)
            .filter(Objects::nonNull)
            .mapToDouble(rate -> rate)
            .toArray();
    Removals latest =
        months.subList(split, months.size()).stream().reduce(Removals.NONE, Removals::plus);
    Double latestRate = latest.perThousandHours();
    if (rates.length < LEAST_MONTHS || latestRate == null) {
      return Optional.empty();
    }
    double mean = StatUtils.mean(rates);
    double deviation = Math.sqrt(StatUtils.variance(rates, mean));
    return Optional.of(
        new AlertLevel(
            mean,
            deviation,
            mean + deviations * deviation,
            rates.length,
            latestRate,
            latest.total()));
  }

  /**
   * Whether the latest rate is above the level. A tiny tolerance keeps rounding from raising an
   * alert on a constant rate.
   */
  public boolean exceeded() {
    return latestRate > level * (1 + 1e-12);
  }
}
