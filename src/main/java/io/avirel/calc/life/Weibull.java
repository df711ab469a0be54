package io.avirel.calc.life;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A Weibull distribution, F(t) = 1 − e^(−(t/scale)^shape), fitted by maximum likelihood to failures
 * and survivors.
 *
 * <p>The fit is from A. C. Cohen, "Maximum Likelihood Estimation in the Weibull Distribution Based
 * on Complete and on Censored Samples" (1965). The shape's bounds come from the likelihood ratio,
 * and the scale's from the observed information of its logarithm; for both, see W. Q. Meeker and L.
 * A. Escobar, "Statistical Methods for Reliability Data" (1998).
 */
public record Weibull(
    double shape,
    double scale,
    double shapeLower,
    double shapeUpper,
    double scaleLower,
    double scaleUpper) {
  /** Shapes are sought from e^(−50) to e^50, far beyond any that real lives give. */
  private static final double LOG_SHAPE_RANGE = 50;

  private static final int MAX_EVALUATIONS = 1_000;

  /**
   * Fits the distribution, with two-sided bounds.
   *
   * @param confidence above 0 and below 1
   * @return empty if the likelihood has no maximum, because no failure comes before the longest
   *     life or one comes at age 0; also if the scale overflows
   */
  public static Optional<Weibull> fit(List<Life> lives, double confidence) {
    double longest = lives.stream().mapToDouble(Life::hours).max().orElse(0);
    if (lives.stream().noneMatch(life -> life.failed() && life.hours() < longest)
        || lives.stream().anyMatch(life -> life.failed() && life.hours() == 0)) {
      return Optional.empty();
    }
    Likelihood likelihood =
        new Likelihood(lives.stream().filter(life -> life.hours() > 0).toList(), longest);
    double shape = solve(likelihood::slope, -LOG_SHAPE_RANGE, LOG_SHAPE_RANGE);
    double logScale = likelihood.logScale(shape);
    double z =
        new NormalDistribution(null, 0, 1).inverseCumulativeProbability((1 + confidence) / 2);
    double floor = likelihood.profile(shape) - z * z / 2;
    UnivariateFunction aboveFloor = other -> likelihood.profile(other) - floor;
    double reach = z * likelihood.logScaleError(shape, logScale);
    Weibull fit =
        new Weibull(
            shape,
            longest * Math.exp(logScale),
            solve(aboveFloor, -LOG_SHAPE_RANGE, Math.log(shape)),
            solve(aboveFloor, Math.log(shape), LOG_SHAPE_RANGE),
            longest * Math.exp(logScale - reach),
            Math.min(Double.MAX_VALUE, longest * Math.exp(logScale + reach)));
    return Optional.of(fit).filter(found -> Double.isFinite(found.scale()));
  }

  /** Whether a constant rate, which is shape 1, lies outside the shape's bounds. */
  public boolean excludesConstantRate() {
    return shapeLower > 1 || shapeUpper < 1;
  }

  /** F(t), the share of units that have failed by this age. */
  public double failedBy(double hours) {
    return -Math.expm1(-Math.pow(hours / scale, shape));
  }

  /** The age by which this share of units has failed; the inverse of {@link #failedBy}. */
  public double ageAt(double failedShare) {
    return scale * Math.pow(-Math.log1p(-failedShare), 1 / shape);
  }

  private static double solve(UnivariateFunction ofShape, double logLeast, double logMost) {
    return Math.exp(
        new BrentSolver(1e-15, 1e-13, 1e-13)
            .solve(MAX_EVALUATIONS, log -> ofShape.value(Math.exp(log)), logLeast, logMost));
  }

  /**
   * The likelihood of a set of lives. Each age is held as ln(age / longest age), so that raising it
   * to a large shape cannot overflow.
   */
  private static final class Likelihood {
    private final double[] logs;
    private final double[] counts;
    private final double failures;
    private final double meanFailedLog;

    Likelihood(List<Life> lives, double longest) {
      logs = lives.stream().mapToDouble(life -> Math.log(life.hours() / longest)).toArray();
      counts = lives.stream().mapToDouble(life -> (double) life.count()).toArray();
      failures = (double) Life.failures(lives);
      meanFailedLog =
          IntStream.range(0, logs.length)
                  .filter(index -> lives.get(index).failed())
                  .mapToDouble(index -> counts[index] * logs[index])
                  .sum()
              / failures;
    }

    /** The log-likelihood at this shape and the best scale for it, less a constant. */
    double profile(double shape) {
      return failures * (Math.log(shape) - Math.log(moment(shape, 0, 0)) + shape * meanFailedLog);
    }

    /** The derivative of {@link #profile}, per failure. It is 0 at the fitted shape. */
    double slope(double shape) {
      return 1 / shape + meanFailedLog - moment(shape, 0, 1) / shape / moment(shape, 0, 0);
    }

    /** ln(scale / longest age), for the best scale at this shape. */
    double logScale(double shape) {
      return Math.log(moment(shape, 0, 0) / failures) / shape;
    }

    /** The standard error of {@link #logScale}, from the observed information matrix. */
    double logScaleError(double shape, double logScale) {
      double mixed = moment(shape, logScale, 1);
      double ofShape = failures + moment(shape, logScale, 2);
      return Math.sqrt(ofShape / (failures * ofShape - mixed * mixed)) / shape;
    }

    /** Σ count·zᵖ·eᶻ, where z = shape·(log − centre). */
    private double moment(double shape, double centre, int power) {
      double sum = 0;
      for (int index = 0; index < logs.length; index++) {
        double z = shape * (logs[index] - centre);
        sum += counts[index] * Math.pow(z, power) * Math.exp(z);
      }
      return sum;
    }
  }
}
