package io.avirel.calc.opinion;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A discrete fuzzy number, with max–min arithmetic (Rahulin, eq. 3). */
public final class FuzzyNumber {
  private static final int MAX_POINTS = 500;
  private static final double MAX_VALUE = 1e15;

  /** Values that agree to twelve decimals are one value. */
  private static final double RESOLUTION = 1e12;

  /** From here on a double has no twelfth decimal to round. */
  private static final double COARSE = 8192;

  public record Point(double value, double degree) {}

  /** The four operations. */
  public enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE;

    double apply(double left, double right) {
      return switch (this) {
        case ADD -> left + right;
        case SUBTRACT -> left - right;
        case MULTIPLY -> left * right;
        case DIVIDE -> left / right;
      };
    }
  }

  private final List<Point> points;

  private FuzzyNumber(List<Point> points) {
    this.points = points;
  }

  public static FuzzyNumber of(List<Point> points) {
    Require.size("points", points, 1, MAX_POINTS);
    for (Point point : points) {
      Require.between("value", point.value(), -MAX_VALUE, MAX_VALUE);
      Require.probability("degree", point.degree());
    }
    return new FuzzyNumber(List.copyOf(points));
  }

  public static FuzzyNumber mean(List<FuzzyNumber> numbers) {
    return numbers.stream()
        .reduce((sum, next) -> sum.combine(Operation.ADD, next))
        .orElseThrow()
        .combine(Operation.DIVIDE, of(List.of(new Point(numbers.size(), 1))));
  }

  public List<Point> points() {
    return points;
  }

  /** Every pair of values gives one with the smaller degree; equal ones keep the largest. */
  public FuzzyNumber combine(Operation operation, FuzzyNumber right) {
    SortedMap<Double, Double> degrees = new TreeMap<>();
    for (Point one : points) {
      for (Point other : right.points) {
        double value = operation.apply(one.value(), other.value());
        if (!Double.isFinite(value)) {
          throw new InvalidModelException("right", "cannot divide by " + other.value());
        }
        degrees.merge(rounded(value), Math.min(one.degree(), other.degree()), Math::max);
      }
    }
    return new FuzzyNumber(
        degrees.entrySet().stream()
            .map(entry -> new Point(entry.getKey(), entry.getValue()))
            .toList());
  }

  /** Adding zero makes −0 the same key as 0. */
  private static double rounded(double value) {
    return Math.abs(value) < COARSE ? Math.rint(value * RESOLUTION) / RESOLUTION + 0.0 : value;
  }
}
