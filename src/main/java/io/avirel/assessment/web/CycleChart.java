package io.avirel.assessment.web;

import io.avirel.assessment.FailureAssessment;
import io.avirel.assessment.probability.FailureProbability;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.chart.Axis;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A failure's probability flight by flight through its check cycle, against its limit. */
final class CycleChart {
  private static final int MAX_BUCKETS = 300;

  /** A shorter cycle is repeated to fill this many flights. */
  private static final int SHORTEST_SPAN = 10;

  private CycleChart() {}

  /** Empty where every flight is alike, which would be a flat line. */
  static Optional<Chart> of(FailureAssessment failure, double flightHours) {
    FailureProbability likelihood = failure.likelihood();
    if (likelihood == null
        || likelihood.perFlight() < Double.MIN_NORMAL
        || likelihood.byFlight().size() == 1) {
      return Optional.empty();
    }
    List<Double> cycle = likelihood.byFlight();
    int flights =
        Math.max(SHORTEST_SPAN, cycle.size() <= MAX_BUCKETS / 2 ? 2 * cycle.size() : cycle.size());
    List<Series.DataPoint> points =
        envelope(flights, flight -> cycle.get(flight % cycle.size()) / flightHours);
    Axis across = Axis.linear(Text.of("chart_flights"), 1, flights, 1);
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            Text.of(
                likelihood.nothingDeferred() == null
                    ? "chart_eachFlight"
                    : "chart_eachFlightNothingDeferred"),
            Series.SeriesStyle.LINE,
            points));
    series.add(
        Series.level(
            Text.of("chart_mean"), Series.SeriesStyle.DOTTED, across, likelihood.perFlightHour()));
    if (failure.limit() != null) {
      series.add(
          Series.level(
              Text.of("chart_limit", Numbers.limit(failure.limit())),
              Series.SeriesStyle.LIMIT,
              across,
              failure.limit()));
    }
    return Chart.logarithmic(
        Text.of("chart_cycle", failure.name()), across, Text.of("chart_perFlightHour"), series);
  }

  /** Keeps each bucket's lowest and highest flight, so that thinning never shaves a peak. */
  private static List<Series.DataPoint> envelope(int flights, IntToDoubleFunction value) {
    int width = (flights + MAX_BUCKETS - 1) / MAX_BUCKETS;
    Comparator<Integer> byValue = Comparator.comparingDouble(value::applyAsDouble);
    Set<Integer> kept = new TreeSet<>();
    for (int first = 0; first < flights; first += width) {
      List<Integer> bucket =
          IntStream.range(first, Math.min(flights, first + width)).boxed().toList();
      kept.add(Collections.min(bucket, byValue));
      kept.add(Collections.max(bucket, byValue));
    }
    return kept.stream()
        .map(flight -> new Series.DataPoint(flight + 1, value.applyAsDouble(flight)))
        .toList();
  }
}
