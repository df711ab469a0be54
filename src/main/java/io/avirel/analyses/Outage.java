package io.avirel.analyses;

import io.avirel.calc.Complement;
import io.avirel.calc.markov.Chain;
import io.avirel.calc.markov.Channel;
import io.avirel.text.Text;
import io.avirel.web.chart.Axis;
import io.avirel.web.chart.Chart;
import io.avirel.web.chart.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A channel's answer, chart and drawing, however it was entered. */
record Outage(
    Channel channel,
    double stepHours,
    @Nullable Double requiredAvailability,
    @Nullable Double requiredOutageMinutes) {
  /** {@code restorationHours} is null for a chain whose restorations have no one length. */
  Answer answer(@Nullable Double restorationHours) {
    Chain.Figures figures = channel.chain().figures();
    Value up = Value.hours(figures.meanUpSteps() * stepHours);
    Value down = Value.hours(figures.meanDownSteps() * stepHours);
    List<Answer.Sentence> words =
        new ArrayList<>(
            List.of(
                Answer.Sentence.of(
                    "outage_answer", up, down, Value.oneMinus(figures.unavailability()))));
    Map<String, Value> values = new LinkedHashMap<>();
    values.put("outage_up", up);
    values.put("outage_down", down);
    values.put("outage_cycle", Value.hours(figures.meanCycleSteps() * stepHours));
    values.put("outage_first", Value.hours(figures.meanStepsToFirstFailure() * stepHours));
    values.put("outage_unavailability", Value.probability(figures.unavailability()));
    if (requiredAvailability != null || requiredOutageMinutes != null) {
      words.add(inverse(restorationHours));
    }
    return new Answer(
        words,
        values,
        List.of(
            new Answer.Grid(
                "outage_states",
                List.of("outage_state", "outage_share"),
                IntStream.range(0, channel.states().size())
                    .mapToObj(
                        state ->
                            List.of(
                                Value.name(channel.states().get(state)),
                                Value.probability(figures.stationary().get(state))))
                    .toList())));
  }

  List<Chart> charts() {
    Chain chain = channel.chain();
    List<Series.Point> curve =
        chain.readiness().stream()
            .map(point -> new Series.Point(point.steps() * stepHours, point.shortfall()))
            .toList();
    Axis across =
        Axis.logarithmic(
            Text.of("outage_hours"), curve.get(0).x(), curve.get(curve.size() - 1).x());
    return Chart.logarithmic(
            Text.of("outage_curve"),
            across,
            Text.of("outage_curveAxis"),
            List.of(
                new Series(Text.of("outage_curveAxis"), Series.Style.LINE, curve),
                Series.level(
                    Text.of("outage_longRun"),
                    Series.Style.DOTTED,
                    across,
                    chain.figures().unavailability())))
        .stream()
        .toList();
  }

  private Answer.Sentence inverse(@Nullable Double restorationHours) {
    OptionalDouble factor =
        channel.slowestRestoration(
            requiredAvailability == null ? 1 : Complement.of(requiredAvailability),
            requiredOutageMinutes == null
                ? Double.POSITIVE_INFINITY
                : requiredOutageMinutes / 60 / stepHours);
    if (factor.isEmpty() || Double.isInfinite(factor.getAsDouble())) {
      return Answer.Sentence.of(factor.isEmpty() ? "outage_neverMet" : "outage_alwaysMet");
    }
    return Answer.Sentence.of(
        (restorationHours == null ? "outage_slowest" : "outage_longest")
            + (factor.getAsDouble() >= 1 - 1e-9 ? "Met" : "Missed"),
        restorationHours == null
            ? Value.plain(factor.getAsDouble())
            : Value.hours(factor.getAsDouble() * restorationHours));
  }
}
