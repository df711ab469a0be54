package io.avirel.platform.web.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Series on two axes, in the coordinates of the chart tag's 640 by 280 drawing. */
public record Chart(String description, Axis across, Axis up, List<Series> series) {
  private static final int LEFT = 70;
  private static final int RIGHT = 620;
  private static final int TOP = 12;
  private static final int BOTTOM = 232;

  public record Tick(long at, String label) {}

  public record ChartBox(String style, long left, long top, long width, long height) {}

  public record SvgPath(String label, String style, String path) {}

  /** A chart whose upright axis runs from zero to just above its highest point. */
  public static Chart fromZero(
      String description, Axis across, String upTitle, List<Series> series) {
    double most =
        series.stream()
            .flatMap(one -> one.points().stream())
            .mapToDouble(Series.DataPoint::y)
            .max()
            .orElse(0);
    return new Chart(
        description, across, Axis.linear(upTitle, 0, most > 0 ? 1.08 * most : 1, 0), series);
  }

  /**
   * A chart on a logarithmic upright axis, without the points that it cannot show; empty with none
   * left.
   */
  public static Optional<Chart> logarithmic(
      String description, Axis across, String upTitle, List<Series> series) {
    List<Series> positive =
        series.stream()
            .map(
                one ->
                    new Series(
                        one.label(),
                        one.style(),
                        one.points().stream().filter(point -> point.y() > 1e-300).toList()))
            .toList();
    DoubleSummaryStatistics range =
        positive.stream()
            .flatMap(one -> one.points().stream())
            .mapToDouble(Series.DataPoint::y)
            .summaryStatistics();
    return range.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            new Chart(
                description,
                across,
                Axis.logarithmic(upTitle, range.getMin(), range.getMax()),
                positive));
  }

  /** A chart whose linear axes just hold its points. */
  public static Chart fitted(
      String description, String acrossTitle, String upTitle, List<Series> series) {
    List<Series.DataPoint> points = series.stream().flatMap(one -> one.points().stream()).toList();
    return new Chart(
        description,
        Axis.around(acrossTitle, points.stream().mapToDouble(Series.DataPoint::x)),
        Axis.around(upTitle, points.stream().mapToDouble(Series.DataPoint::y)),
        series);
  }

  /** Whether all its points are at one height, so that it shows nothing. */
  public boolean isFlat() {
    return series.stream()
            .flatMap(one -> one.points().stream())
            .mapToDouble(Series.DataPoint::y)
            .distinct()
            .count()
        < 2;
  }

  public List<Tick> acrossTicks() {
    return across.ticks().entrySet().stream()
        .map(tick -> new Tick(Math.round(x(tick.getKey())), tick.getValue()))
        .toList();
  }

  public List<Tick> upTicks() {
    return up.ticks().entrySet().stream()
        .map(tick -> new Tick(Math.round(y(tick.getKey())), tick.getValue()))
        .toList();
  }

  public List<SvgPath> shapes() {
    return series.stream()
        .map(
            one -> new SvgPath(one.label(), one.style().name().toLowerCase(Locale.ROOT), path(one)))
        .toList();
  }

  /** The bars and levels as rectangles, for the PDF, whose renderer draws no SVG. */
  public List<ChartBox> boxes() {
    double barWidth = barWidth();
    return series.stream()
        .flatMap(
            one ->
                one.style() == Series.SeriesStyle.BARS
                    ? one.points().stream()
                        .map(
                            point ->
                                new ChartBox(
                                    "bar",
                                    Math.round(x(point.x()) - barWidth / 2),
                                    Math.round(y(point.y())),
                                    Math.round(barWidth),
                                    BOTTOM - Math.round(y(point.y()))))
                    : one.points().stream()
                        .limit(1)
                        .map(
                            point ->
                                new ChartBox(
                                    "level", LEFT, Math.round(y(point.y())), RIGHT - LEFT, 0)))
        .toList();
  }

  /** A page has thousands of points, and a formatter is slow. */
  private static String tenths(double coordinate) {
    return BigDecimal.valueOf(Math.round(10 * coordinate), 1).toPlainString();
  }

  private double barWidth() {
    return 0.6 * (RIGHT - LEFT) / (across.most() - across.least());
  }

  private String path(Series one) {
    double barWidth = barWidth();
    StringBuilder path = new StringBuilder();
    for (Series.DataPoint point : one.points()) {
      double x = x(point.x());
      String y = tenths(y(point.y()));
      path.append(
          switch (one.style()) {
            case BARS ->
                String.format(
                    Locale.ROOT,
                    "M%s %dV%sh%sV%dz",
                    tenths(x - barWidth / 2),
                    BOTTOM,
                    y,
                    tenths(barWidth),
                    BOTTOM);
            case DOTS -> "M" + tenths(x) + " " + y + "h0";
            case LINE, DOTTED, LIMIT, THIN -> (path.isEmpty() ? "M" : "L") + tenths(x) + " " + y;
          });
    }
    return path.toString();
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * across.position(value);
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * up.position(value);
  }
}
