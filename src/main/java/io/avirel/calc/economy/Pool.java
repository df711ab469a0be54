package io.avirel.calc.economy;

import io.avirel.calc.Require;
import io.avirel.calc.TooComplexException;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** A pool of spares. X, the number of units away for repair, is Poisson. */
public final class Pool {
  public static final int MAX_MEAN = 1_000_000;

  /** The protection for which module stocks are sized, and spares unless a plan sets them. */
  public static final double USUAL_PROTECTION = 0.95;

  static final double DAYS_PER_YEAR = 365;
  private static final double NEGLIGIBLE = 1e-18;

  private final double mean;

  private Pool(double mean) {
    this.mean = mean;
  }

  public static Pool of(double removalsPerYear, double turnaroundDays) {
    return withMean(
        Require.amount("removalsPerYear", removalsPerYear)
            * Require.amount("turnaroundDays", turnaroundDays)
            / DAYS_PER_YEAR);
  }

  public static Pool withMean(double mean) {
    if (!(mean <= MAX_MEAN)) {
      throw new TooComplexException(
          "removalsPerYear", "more than " + MAX_MEAN + " units would be away for repair at once");
    }
    return new Pool(mean);
  }

  /** The mean of X. */
  public double mean() {
    return mean;
  }

  /** P(X ≤ S): no aircraft is waiting for a unit. */
  public double protection(int spares) {
    return spares < mean ? sumDownFrom(spares) : 1 - sumUpFrom(spares + 1, false);
  }

  /** P(X ≤ S − 1): a removal finds a spare on the shelf. */
  public double fillRate(int spares) {
    return spares == 0 ? 0 : protection(spares - 1);
  }

  /** 1 − fill rate, with all its digits when it is small. */
  public double stockOut(int spares) {
    return spares <= mean ? 1 - fillRate(spares) : sumUpFrom(spares, false);
  }

  /** E[max(0, X − S)]. */
  public double backorders(int spares) {
    return spares <= mean
        ? mean * exactly(spares) + (mean - spares) * stockOut(spares + 1)
        : sumUpFrom(spares + 1, true);
  }

  /** The least stock that reaches {@code protection}, which is below 1. */
  public int stockFor(double protection) {
    Require.belowOne("protection", protection);
    int tooFew = -1;
    int enough = (int) (mean + 10 * Math.sqrt(mean) + 40);
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) / 2;
      if (protection(middle) >= protection) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }

  private double exactly(int count) {
    if (mean == 0) {
      return count == 0 ? 1 : 0;
    }
    // No generator: nothing is sampled, and seeding one costs more than the sum.
    return new PoissonDistribution(
            null,
            mean,
            PoissonDistribution.DEFAULT_EPSILON,
            PoissonDistribution.DEFAULT_MAX_ITERATIONS)
        .probability(count);
  }

  // Both sums run away from the mean, so their terms shrink and no small tail is got from 1 − x.
  private double sumDownFrom(int count) {
    double sum = 0;
    double term = exactly(count);
    for (int k = count; term > NEGLIGIBLE * sum; k--) {
      sum += term;
      term *= k / mean;
    }
    return sum;
  }

  private double sumUpFrom(int count, boolean weightByExcess) {
    double sum = 0;
    double term = exactly(count);
    for (int k = count; term > NEGLIGIBLE * sum; k++) {
      sum += weightByExcess ? (k - count + 1) * term : term;
      term *= mean / (k + 1);
    }
    return sum;
  }
}
