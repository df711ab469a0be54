package io.avirel.calc.opinion;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A discrete fuzzy number, with max–min arithmetic. This is eq. 3 of S. V. Rahulin, "Development of
 * the method of classification of functional failures of radio electronic navigation systems based
 * on the theory of fuzzy sets".
 */
public final class FuzzyNumber {
  private static final int MAX_POINTS = 500;
  private static final double MAX_VALUE = 1e15;

  /** Values that agree to twelve decimals are one value. */
  private static final double RESOLUTION = 1e12;

  /** From this size on, doubles are over 1e-12 apart, so there is nothing to round. */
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

  /**
   * The number with these points.
   *
   * @throws InvalidModelException unless there are 1 to 500, each with a value within ±1e15 and a
   *     degree from 0 to 1
   */
  public static FuzzyNumber of(List<Point> points) {
    Require.size("points", points, 1, MAX_POINTS);
    for (Point point : points) {
      Require.between("value", point.value(), -MAX_VALUE, MAX_VALUE);
      Require.probability("degree", point.degree());
    }
    return new FuzzyNumber(List.copyOf(points));
  }

  /** The max–min sum of one or more numbers, divided by their count. */
  public static FuzzyNumber mean(List<FuzzyNumber> numbers) {
    return numbers.stream()
        .reduce((sum, next) -> sum.combine(Operation.ADD, next))
        .orElseThrow()
        .combine(Operation.DIVIDE, of(List.of(new Point(numbers.size(), 1))));
  }

  public List<Point> points() {
    return points;
  }

  /**
   * Applies the operation to every pair of values. Each result takes the smaller of the pair's
   * degrees, and a result that arises more than once keeps its largest degree.
   *
   * @throws InvalidModelException if a result is not finite, as in a division by 0
   */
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

  /** Rounds to twelve decimals. Adding 0.0 turns −0 into 0, which a map would keep apart. */
  private static double rounded(double value) {
    return Math.abs(value) < COARSE ? Math.rint(value * RESOLUTION) / RESOLUTION + 0.0 : value;
  }
}
