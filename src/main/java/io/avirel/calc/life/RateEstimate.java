package io.avirel.calc.life;

import io.avirel.calc.Require;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/** A constant failure rate, n/T, with its two-sided χ² bounds. */
public record RateEstimate(double rate, double lower, double upper) {
  public static final double USUAL_CONFIDENCE = 0.9;
  private static final double MAX_CONFIDENCE = 0.999_999;
  private static final int MAX_EVALUATIONS = 500;

  /** {@code failures} need not be whole, since removals that await a finding are apportioned. */
  public static RateEstimate of(double failures, double hours, double confidence) {
    Require.amount("failures", failures);
    Require.between("hours", hours, 1e-9, 1e30);
    double tail = (1 - Require.positive("confidence", confidence, MAX_CONFIDENCE)) / 2;
    return new RateEstimate(
        failures / hours,
        failures == 0 ? 0 : halfChiSquare(tail, failures) / hours,
        halfChiSquare(1 - tail, failures + 1) / hours);
  }

  /** (n + 1)/(T + MTBF): the maker's figure counts as one more failure in that many hours. */
  public static RateEstimate withMakers(
      double failures, double hours, double makersMtbf, double confidence) {
    return of(failures + 1, hours + makersMtbf, confidence);
  }

  /** Whether {@code rate} lies outside the bounds, without the cost of finding them. */
  public static boolean excludes(double failures, double hours, double confidence, double rate) {
    double tail = (1 - confidence) / 2;
    return (failures > 0 && Gamma.regularizedGammaP(failures, rate * hours) < tail)
        || Gamma.regularizedGammaQ(failures + 1, rate * hours) < tail;
  }

  /** χ²(p; 2·shape)/2, solved for its logarithm so that a tiny quantile keeps its digits. */
  private static double halfChiSquare(double probability, double shape) {
    UnivariateFunction excess = log -> Gamma.regularizedGammaP(shape, Math.exp(log)) - probability;
    double reach = 10 * Math.sqrt(shape) + 40;
    double least = shape > reach ? Math.log(shape - reach) : Math.log(Double.MIN_NORMAL);
    return excess.value(least) >= 0
        ? 0
        : Math.exp(
            new BrentSolver(1e-14, 1e-12, 0)
                .solve(MAX_EVALUATIONS, excess, least, Math.log(shape + reach)));
  }
}
