package io.avirel.calc.life;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The removal rate of the latest three months against the mean + k standard deviations of the
 * monthly rates before them. Rates are per 1,000 unit hours.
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

  /** Takes consecutive months, oldest first. Empty with too few that were flown. */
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

  /** Rounding must not raise an alert on a rate that never moves. */
  public boolean exceeded() {
    return latestRate > level * (1 + 1e-12);
  }
}
