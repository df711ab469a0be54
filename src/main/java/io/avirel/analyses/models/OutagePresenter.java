package io.avirel.analyses.models;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.analyses.results.ResultValue;
import io.avirel.calc.Complement;
import io.avirel.calc.markov.Chain;
import io.avirel.calc.markov.Channel;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.chart.Axis;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A channel's answer, chart and drawing, however it was entered. */
record OutagePresenter(
    Channel channel,
    double stepHours,
    @Nullable Double requiredAvailability,
    @Nullable Double requiredOutageMinutes) {
  /** {@code restorationHours} is null for a chain whose restorations have no one length. */
  AnalysisResult answer(@Nullable Double restorationHours) {
    Chain.Figures figures = channel.chain().figures();
    ResultValue up = ResultValue.hours(figures.meanUpSteps() * stepHours);
    ResultValue down = ResultValue.hours(figures.meanDownSteps() * stepHours);
    List<AnalysisResult.Sentence> words =
        new ArrayList<>(
            List.of(
                AnalysisResult.Sentence.of(
                    "outage_answer", up, down, ResultValue.oneMinus(figures.unavailability()))));
    Map<String, ResultValue> values = new LinkedHashMap<>();
    values.put("outage_up", up);
    values.put("outage_down", down);
    values.put("outage_cycle", ResultValue.hours(figures.meanCycleSteps() * stepHours));
    values.put("outage_first", ResultValue.hours(figures.meanStepsToFirstFailure() * stepHours));
    values.put("outage_unavailability", ResultValue.probability(figures.unavailability()));
    if (requiredAvailability != null || requiredOutageMinutes != null) {
      words.add(inverse(restorationHours));
    }
    return new AnalysisResult(
        words,
        values,
        List.of(
            new AnalysisResult.ResultTable(
                "outage_states",
                List.of("outage_state", "outage_share"),
                IntStream.range(0, channel.states().size())
                    .mapToObj(
                        state ->
                            List.of(
                                ResultValue.name(channel.states().get(state)),
                                ResultValue.probability(figures.stationary().get(state))))
                    .toList())));
  }

  List<Chart> charts() {
    Chain chain = channel.chain();
    List<Series.DataPoint> curve =
        chain.readiness().stream()
            .map(point -> new Series.DataPoint(point.steps() * stepHours, point.shortfall()))
            .toList();
    Axis across =
        Axis.logarithmic(
            Text.of("outage_hours"), curve.get(0).x(), curve.get(curve.size() - 1).x());
    return Chart.logarithmic(
            Text.of("outage_curve"),
            across,
            Text.of("outage_curveAxis"),
            List.of(
                new Series(Text.of("outage_curveAxis"), Series.SeriesStyle.LINE, curve),
                Series.level(
                    Text.of("outage_longRun"),
                    Series.SeriesStyle.DOTTED,
                    across,
                    chain.figures().unavailability())))
        .stream()
        .toList();
  }

  private AnalysisResult.Sentence inverse(@Nullable Double restorationHours) {
    OptionalDouble factor =
        channel.slowestRestoration(
            requiredAvailability == null ? 1 : Complement.of(requiredAvailability),
            requiredOutageMinutes == null
                ? Double.POSITIVE_INFINITY
                : requiredOutageMinutes / 60 / stepHours);
    if (factor.isEmpty() || Double.isInfinite(factor.getAsDouble())) {
      return AnalysisResult.Sentence.of(factor.isEmpty() ? "outage_neverMet" : "outage_alwaysMet");
    }
    return AnalysisResult.Sentence.of(
        (restorationHours == null ? "outage_slowest" : "outage_longest")
            + (factor.getAsDouble() >= 1 - 1e-9 ? "Met" : "Missed"),
        restorationHours == null
            ? ResultValue.plain(factor.getAsDouble())
            : ResultValue.hours(factor.getAsDouble() * restorationHours));
  }
}
