package io.avirel.calc.indicators;

import io.avirel.calc.TooComplexException;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Averages several probabilities over the hours of a flight, by Gauss–Legendre quadrature. */
final class FlightTimeAverage {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final int[] ORDERS = {3, 4, 6, 9, 14, 22, 36, 64, 110, 128};
  private static final double TOLERANCE = 1e-10;

  /** One rule follows a stretch of time in which no more failures than this are expected. */
  private static final double MAX_FAILURES_IN_A_STRETCH = 2;

  private FlightTimeAverage() {}

  /**
   * The mean of each of the {@code count} probabilities from take-off to {@code flightHours}.
   *
   * @param totalRate the sum of the failure rates behind them
   * @throws TooComplexException if the quadrature does not converge
   */
  static double[] of(
      DoubleFunction<double[]> probabilitiesAt, int count, double flightHours, double totalRate) {
    // At high rates a probability rises steeply after take-off, which one rule cannot follow. So
    // the later half of the time is split off again and again, until the rest is smooth.
    double[] integrals = new double[count];
    double end = flightHours;
    for (; totalRate * end > MAX_FAILURES_IN_A_STRETCH; end /= 2) {
      addIntegrals(probabilitiesAt, end / 2, end / 2, integrals);
    }
    addIntegrals(probabilitiesAt, 0, end, integrals);
    return DoubleStream.of(integrals)
        .map(integral -> Math.min(1, integral / flightHours))
        .toArray();
  }

  /** Integrates with ever more points, until two estimates agree. */
  private static void addIntegrals(
      DoubleFunction<double[]> probabilitiesAt, double from, double width, double[] sums) {
    double[] previous = null;
    for (int order : ORDERS) {
      GaussIntegrator rule = RULES.legendre(order, 0, width);
      double[] estimates = new double[sums.length];
      for (int point = 0; point < order; point++) {
        double weight = rule.getWeight(point);
        double[] values = probabilitiesAt.apply(from + rule.getPoint(point));
        Arrays.setAll(estimates, index -> estimates[index] + weight * values[index]);
      }
      if (previous != null && agree(estimates, previous)) {
        Arrays.setAll(sums, index -> sums[index] + estimates[index]);
        return;
      }
      previous = estimates;
    }
    throw new TooComplexException("failures", "the mean over a flight does not converge");
  }

  private static boolean agree(double[] estimates, double[] previous) {
    return IntStream.range(0, estimates.length)
        .allMatch(
            index ->
                Math.abs(estimates[index] - previous[index])
                    <= TOLERANCE * estimates[index] + Double.MIN_NORMAL);
  }
}
