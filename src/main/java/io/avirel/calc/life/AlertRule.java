package io.avirel.calc.life;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * How an alert level follows from the months before the latest three.
 *
 * <p>The methods are standard practice; see FAA Advisory Circular 120-17B, "Reliability Program
 * Methods", and Transport Canada's Airworthiness Manual Advisory 571.101/1.
 *
 * @param deviations k, for the two methods that use it
 * @param wholePopulation whether their variance is divided by N in place of N − 1
 */
public record AlertRule(AlertMethod method, double deviations, boolean wholePopulation) {
  public static final AlertRule USUAL =
      new AlertRule(AlertMethod.MONTHLY_DEVIATIONS, AlertLevel.USUAL_DEVIATIONS, false);

  public static final int LATEST_MONTHS = 3;
  public static final int MOST_BASELINE_MONTHS = 24;
  private static final int LEAST_BASELINE_MONTHS = 12;
  private static final double MEAN_FACTOR = 1.3;
  private static final double POISSON_CONFIDENCE = 0.95;

  public enum AlertMethod {
    /** The mean of the monthly rates plus k standard deviations. */
    MONTHLY_DEVIATIONS,
    /** The same over the running three-month rates. */
    QUARTERLY_DEVIATIONS,
    /** 1.3 times the mean of the running three-month rates. */
    FACTOR,
    /** The least count c with P(X ≤ c) ≥ 95% at the baseline's rate, as a rate. */
    POISSON
  }

  /** Events, and the exposure in which they happened, in the units that their rate is per. */
  public record Tally(long events, double exposure) {
    public static final Tally NONE = new Tally(0, 0);

    /** The events of a month with no exposure have nothing to be held against, and are left out. */
    public static Tally sum(List<Tally> months) {
      long events = 0;
      double exposure = 0;
      for (Tally month : months) {
        events += month.exposure > 0 ? month.events : 0;
        exposure += month.exposure;
      }
      return new Tally(events, exposure);
    }

    /** Null with no exposure. */
    public @Nullable Double rate() {
      return exposure == 0 ? null : (Double) ((double) events / exposure);
    }
  }

  /**
   * Holds the latest three months against a baseline of up to 24 before them.
   *
   * @param months consecutive, oldest first
   * @return empty if under 12 months of the baseline have any exposure, or none of the latest three
   */
  public Optional<AlertLevel> applyTo(List<Tally> months) {
    int split = Math.max(0, months.size() - LATEST_MONTHS);
    List<Tally> baseline =
        months.subList(Math.max(0, split - MOST_BASELINE_MONTHS), split).stream()
            .dropWhile(month -> month.exposure() == 0)
            .toList();
    Tally latest = Tally.sum(months.subList(split, months.size()));
    int flown = (int) baseline.stream().filter(month -> month.exposure() > 0).count();
    Double latestRate = latest.rate();
    if (flown < LEAST_BASELINE_MONTHS || latestRate == null) {
      return Optional.empty();
    }

    double[] rates =
        runningRates(
            baseline,
            switch (method) {
              case MONTHLY_DEVIATIONS -> 1;
              case QUARTERLY_DEVIATIONS, FACTOR -> LATEST_MONTHS;
              case POISSON -> baseline.size();
            });
    double mean = StatUtils.mean(rates);
    double deviation =
        Math.sqrt(
            wholePopulation
                ? StatUtils.populationVariance(rates, mean)
                : StatUtils.variance(rates, mean));
    double level =
        switch (method) {
          case MONTHLY_DEVIATIONS, QUARTERLY_DEVIATIONS -> mean + deviations * deviation;
          case FACTOR -> MEAN_FACTOR * mean;
          case POISSON -> poissonCount(mean * latest.exposure()) / latest.exposure();
        };
    return Optional.of(new AlertLevel(mean, deviation, level, flown, latestRate, latest.events()));
  }

  private static double[] runningRates(List<Tally> months, int length) {
    return IntStream.rangeClosed(length, months.size())
        .mapToObj(end -> Tally.sum(months.subList(end - length, end)).rate())
        .filter(Objects::nonNull)
        .mapToDouble(rate -> rate)
        .toArray();
  }

  private static int poissonCount(double expected) {
    return expected == 0
        ? 0
        : new PoissonDistribution(
                null,
                expected,
                PoissonDistribution.DEFAULT_EPSILON,
                PoissonDistribution.DEFAULT_MAX_ITERATIONS)
            .inverseCumulativeProbability(POISSON_CONFIDENCE);
  }
}
