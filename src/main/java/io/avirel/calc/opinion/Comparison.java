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

/**
 * A complete matrix of pairwise comparisons, in which aⱼᵢ = 1/aᵢⱼ, and the weights that follow from
 * it.
 *
 * <p>The scale, the eigenvector and the consistency measure are from the analytic hierarchy
 * process: T. L. Saaty, "A Scaling Method for Priorities in Hierarchical Structures" (1977).
 * Equation numbers refer to S. V. Rahulin, "Development of the method of classification of
 * functional failures of radio electronic navigation systems based on the theory of fuzzy sets".
 */
public final class Comparison {
  /** Above this consistency ratio, the answers contradict each other enough for a second look. */
  public static final double TOLERABLE_RATIO = 0.1;

  /**
   * RI for 3 to 15 situations, from T. L. Saaty, "Theory and Applications of the Analytic Network
   * Process" (2005).
   */
  private static final double[] RANDOM_INDEX = {
    0.52, 0.89, 1.11, 1.25, 1.35, 1.40, 1.45, 1.49, 1.52, 1.54, 1.56, 1.58, 1.59
  };

  /** Gives the 2⁴⁰-th power, in which only the principal eigenvector is left. */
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

  /** The whole matrix, row by row. */
  public List<List<Double>> rows() {
    return Stream.of(logarithms)
        .map(row -> DoubleStream.of(row).map(Math::exp).boxed().toList())
        .toList();
  }

  double logarithm(Pair pair) {
    return logarithms[pair.first()][pair.second()];
  }

  /** The rows' geometric means, scaled to sum to 1 (eq. 2). */
  public List<Double> weights() {
    return summingToOne(byRow(row -> Math.exp(StatUtils.mean(row))));
  }

  /** Each weight divided by the largest (eq. 1). */
  public List<Double> membership() {
    List<Double> weights = weights();
    double largest = Collections.max(weights);
    return weights.stream().map(weight -> weight / largest).toList();
  }

  /** Each row's sum of a/(1 + a) without the diagonal, scaled to sum to 1 (eq. 4 and 5). */
  public List<Double> importance() {
    return summingToOne(
        byRow(row -> DoubleStream.of(row).map(log -> 1 / (1 + Math.exp(-log))).sum() - 0.5));
  }

  /** The principal eigenvector, summing to 1. */
  public List<Double> eigenWeights() {
    return summingToOne(eigenvector());
  }

  /** λmax, the principal eigenvalue. It is n for consistent answers, and otherwise larger. */
  public double lambdaMax() {
    double[] vector = eigenvector();
    return Math.max(size(), StatUtils.sum(matrix().operate(vector)) / StatUtils.sum(vector));
  }

  /** (λmax − n)/(n − 1)/RI; 0 for two situations, which cannot contradict each other. */
  public double consistencyRatio() {
    return size() == 2 ? 0 : (lambdaMax() - size()) / (size() - 1) / RANDOM_INDEX[size() - 3];
  }

  /**
   * Squares the matrix again and again. That needs no subtraction and so loses no digits, as a
   * general solver can on the repeated eigenvalues of a consistent matrix.
   */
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
