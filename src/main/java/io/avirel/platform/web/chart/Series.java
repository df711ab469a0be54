package io.avirel.platform.web.chart;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One named set of points. Its style differs from the others' in shape as well as in colour. */
public record Series(String label, SeriesStyle style, List<DataPoint> points) {
  public record DataPoint(double x, double y) {}

  /** Each is a class in the style sheet. */
  public enum SeriesStyle {
    LINE,
    DOTTED,
    LIMIT,
    THIN,
    DOTS,
    BARS
  }

  public static Series level(String label, SeriesStyle style, Axis across, double y) {
    return new Series(
        label, style, List.of(new DataPoint(across.least(), y), new DataPoint(across.most(), y)));
  }

  /** The values at 0, 1, 2 … */
  public static Series of(String label, SeriesStyle style, List<Double> values) {
    return over(label, style, 0, values.size() - 1, values::get);
  }

  public static Series over(
      String label, SeriesStyle style, int first, int last, IntToDoubleFunction value) {
    return new Series(
        label,
        style,
        IntStream.rangeClosed(first, last)
            .mapToObj(index -> new DataPoint(index, value.applyAsDouble(index)))
            .toList());
  }
}
