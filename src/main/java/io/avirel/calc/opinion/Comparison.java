package io.avirel.calc.opinion;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** A complete reciprocal matrix of comparisons, and the weights that follow from it. */
public final class Comparison {
  /** Above this ratio the answers contradict each other enough to deserve a second look. */
  public static final double TOLERABLE_RATIO = 0.1;

  /** Saaty's random index of 2005, for 3 to 15 situations. */
  private static final double[] RANDOM_INDEX = {
    0.52, 0.89, 1.11, 1.25, 1.35, 1.40, 1.45, 1.49, 1.52, 1.54, 1.56, 1.58, 1.59
  };

  /** Each squaring doubles the power, so even the narrowest spectral gap has long been passed. */
  private static final int SQUARINGS = 40;

  private final double[][] logarithms;

  private Comparison(double[][] logarithms) {
    this.logarithms = logarithms;
  }

  static Comparison ofLogarithms(int size, ToDoubleFunction<Pair> logarithm) {
    double[][] logarithms = new double[size][size];
    for (Pair pair : Pair.all(size)) {
      logarithms[pair.first()][pair.second()] = logarithm.applyAsDouble(pair);
      logarithms[pair.second()][pair.first()] = -logarithms[pair.first()][pair.second()];
    }
    return new Comparison(logarithms);
  }

  public int size() {
    return logarithms.length;
  }

  public double value(Pair pair) {
    return Math.exp(logarithm(pair));
  }

  double logarithm(Pair pair) {
    return logarithms[pair.first()][pair.second()];
  }

  /** The rows' geometric means, summing to 1 (Rahulin, eq. 2). */
  public List<Double> weights() {
    return summingToOne(byRow(row -> Math.exp(StatUtils.mean(row))));
  }

  /** The weights over their largest (eq. 1). */
  public List<Double> membership() {
    List<Double> weights = weights();
    double largest = Collections.max(weights);
    return weights.stream().map(weight -> weight / largest).toList();
  }

  /** Each a becomes a/(1 + a), and the rows' sums without the diagonal sum to 1 (eq. 4, 5). */
  public List<Double> importance() {
    return summingToOne(
        byRow(row -> DoubleStream.of(row).map(log -> 1 / (1 + Math.exp(-log))).sum() - 0.5));
  }

  /** The principal eigenvector, summing to 1. */
  public List<Double> eigenWeights() {
    return summingToOne(eigenvector());
  }

  public double lambdaMax() {
    double[] vector = eigenvector();
    return Math.max(size(), StatUtils.sum(matrix().operate(vector)) / StatUtils.sum(vector));
  }

  /** (λmax − n)/(n − 1)/RI; 0 for two situations, which cannot contradict each other. */
  public double consistencyRatio() {
    return size() == 2 ? 0 : (lambdaMax() - size()) / (size() - 1) / RANDOM_INDEX[size() - 3];
  }

  /** Powers of a positive matrix lose no digits, where a general solver may on a repeated root. */
  private double[] eigenvector() {
    RealMatrix power = matrix();
    for (int step = 0; step < SQUARINGS; step++) {
      power = power.multiply(power);
      power = power.scalarMultiply(1 / power.getNorm());
    }
    return power.getColumn(0);
  }

  private RealMatrix matrix() {
    return new Array2DRowRealMatrix(
        Stream.of(logarithms)
            .map(row -> DoubleStream.of(row).map(Math::exp).toArray())
            .toArray(double[][]::new));
  }

  private double[] byRow(ToDoubleFunction<double[]> value) {
    return Stream.of(logarithms).mapToDouble(value).toArray();
  }

  private static List<Double> summingToOne(double[] values) {
    return DoubleStream.of(MathArrays.normalizeArray(values, 1)).boxed().toList();
  }
}
