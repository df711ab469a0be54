package io.avirel.web.chart;

import java.util.List;
import java.util.stream.IntStream;

/** One named set of points. Its style differs from the others' in shape as well as in colour. */
public record Series(String label, Style style, List<Point> points) {
  public record Point(double x, double y) {}

  /** Each is a class in the style sheet. */
  public enum Style {
    LINE,
    DOTTED,
    LIMIT,
    DOTS,
    BARS
  }

  public static Series level(String label, Style style, Axis across, double y) {
    return new Series(
        label, style, List.of(new Point(across.least(), y), new Point(across.most(), y)));
  }

  /** The values at 0, 1, 2 … */
  public static Series of(String label, Style style, List<Double> values) {
    return new Series(
        label,
        style,
        IntStream.range(0, values.size())
            .mapToObj(index -> new Point(index, values.get(index)))
            .toList());
  }
}
