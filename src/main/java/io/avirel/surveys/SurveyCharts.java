package io.avirel.surveys;

import io.avirel.text.Text;
import io.avirel.web.chart.Axis;
import io.avirel.web.chart.Chart;
import io.avirel.web.chart.Series;
import java.util.List;
import java.util.stream.IntStream;

/** A result's charts, and the pairs that its panel disputes, in words. */
public record SurveyCharts(Chart degrees, Chart membership, Chart spread, List<Dispute> disputes) {
  public record Dispute(String first, String second, String from, String to) {}

  static SurveyCharts of(SurveyResult result) {
    Axis up = Axis.linear(Text.of("result_degree"), 0, 1, 0.2);
    Axis terms = Axis.categories(Text.of("result_level"), result.terms());
    double edge = result.threshold() - 1.5;
    Series threshold =
        new Series(
            Text.of("result_thresholdLine"),
            Series.Style.LIMIT,
            List.of(new Series.Point(edge, 0), new Series.Point(edge, 1)));
    List<Double> membership =
        result.situations().stream().map(SurveyResult.SituationLine::membership).toList();
    Axis situations =
        Axis.categories(
            Text.of("survey_situations_text"),
            IntStream.rangeClosed(1, membership.size()).mapToObj(Integer::toString).toList());
    List<Series.Point> spread =
        result.spread().stream()
            .map(point -> new Series.Point(point.value() - 1, point.degree()))
            .toList();
    return new SurveyCharts(
        new Chart(
            Text.of("result_degrees"),
            terms,
            up,
            List.of(
                Series.of(Text.of("result_degree"), Series.Style.BARS, result.degrees()),
                threshold)),
        new Chart(
            Text.of("result_membershipCurve"),
            situations,
            up,
            List.of(Series.of(Text.of("result_membership"), Series.Style.LINE, membership))),
        new Chart(
            Text.of("result_spread"),
            terms,
            up,
            List.of(
                new Series(Text.of("result_spreadLine"), Series.Style.LINE, spread), threshold)),
        result.disagreements().stream()
            .map(
                one ->
                    new Dispute(
                        result.situations().get(one.pair().first()).text(),
                        result.situations().get(one.pair().second()).text(),
                        Scale.words(one.highest()),
                        Scale.words(one.lowest())))
            .toList());
  }
}
