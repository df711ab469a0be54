package io.avirel.surveys.results;

import io.avirel.platform.text.Text;
import io.avirel.platform.web.chart.Axis;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
import io.avirel.surveys.PairWording;
import io.avirel.surveys.SurveyResult;
import java.util.List;
import java.util.stream.IntStream;

/** A result's charts, and the pairs that its panel disputes, in words. */
public record SurveyCharts(Chart degrees, Chart membership, Chart spread, List<Dispute> disputes) {
  public record Dispute(String first, String second, String from, String to) {}

  public static SurveyCharts of(SurveyResult result, PairWording wording) {
    Axis up = Axis.linear(Text.of("result_degree"), 0, 1, 0.2);
    Axis terms = Axis.categories(Text.of("result_level"), result.terms());
    double edge = result.threshold() - 1.5;
    Series threshold =
        new Series(
            Text.of("result_thresholdLine"),
            Series.SeriesStyle.LIMIT,
            List.of(new Series.DataPoint(edge, 0), new Series.DataPoint(edge, 1)));
    List<Double> membership =
        result.situations().stream().map(SurveyResult.SituationLine::membership).toList();
    Axis situations =
        Axis.categories(
            Text.of("survey_situations_text"),
            IntStream.rangeClosed(1, membership.size()).mapToObj(Integer::toString).toList());
    List<Series.DataPoint> spread =
        result.spread().stream()
            .map(point -> new Series.DataPoint(point.value() - 1, point.degree()))
            .toList();
    return new SurveyCharts(
        new Chart(
            Text.of("result_degrees"),
            terms,
            up,
            List.of(
                Series.of(Text.of("result_degree"), Series.SeriesStyle.BARS, result.degrees()),
                threshold)),
        new Chart(
            Text.of("result_membershipCurve"),
            situations,
            up,
            List.of(Series.of(Text.of("result_membership"), Series.SeriesStyle.LINE, membership))),
        new Chart(
            Text.of("result_spread"),
            terms,
            up,
            List.of(
                new Series(Text.of("result_spreadLine"), Series.SeriesStyle.LINE, spread),
                threshold)),
        result.disagreements().stream()
            .map(
                one ->
                    new Dispute(
                        result.situations().get(one.pair().first()).text(),
                        result.situations().get(one.pair().second()).text(),
                        wording.words(one.highest()),
                        wording.words(one.lowest())))
            .toList());
  }
}
