package io.avirel.web.chart;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One named set of points. Its style differs from the others' in shape as well as in colour. */
public record Series(String label, Style style, List<Point> points) {
  public record Point(double x, double y) {}

  /** Each is a class in the style sheet. */
  public enum Style {
    LINE,
    DOTTED,
    LIMIT,
    THIN,
    DOTS,
    BARS
  }

  public static Series level(String label, Style style, Axis across, double y) {
    return new Series(
        label, style, List.of(new Point(across.least(), y), new Point(across.most(), y)));
  }

  /** The values at 0, 1, 2 … */
  public static Series of(String label, Style style, List<Double> values) {
    return over(label, style, 0, values.size() - 1, values::get);
  }

  public static Series over(
      String label, Style style, int first, int last, IntToDoubleFunction value) {
    return new Series(
        label,
        style,
        IntStream.rangeClosed(first, last)
            .mapToObj(index -> new Point(index, value.applyAsDouble(index)))
            .toList());
  }
}
