package io.avirel.fielddata.statistics;

import io.avirel.calc.life.AlertLevel;
import io.avirel.calc.life.MedianRank;
import io.avirel.calc.life.Removals;
import io.avirel.calc.life.Weibull;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.chart.Axis;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The monthly trend, and the Weibull probability plot. */
final class ReliabilityCharts {
  private static final int MAX_DOTS = 300;
  private static final List<Double> SHARES =
      List.of(1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 0.5, 0.9, 0.999);

  private ReliabilityCharts() {}

  static Chart trend(List<TypeAnalysis.MonthLine> months, @Nullable AlertLevel alert) {
    Axis across =
        Axis.categories(
            Text.of("record_month"), months.stream().map(line -> line.month().toString()).toList());
    List<Series.DataPoint> monthly = new ArrayList<>();
    List<Series.DataPoint> quarterly = new ArrayList<>();
    for (int index = 0; index < months.size(); index++) {
      Double rate = months.get(index).rate();
      Double ofThree =
          months.subList(Math.max(0, index - 2), index + 1).stream()
              .map(TypeAnalysis.MonthLine::removals)
              .reduce(Removals.NONE, Removals::plus)
              .perThousandHours();
      if (rate != null) {
        monthly.add(new Series.DataPoint(index, rate));
      }
      if (ofThree != null && index >= 2) {
        quarterly.add(new Series.DataPoint(index, ofThree));
      }
    }
    List<Series> series =
        new ArrayList<>(
            List.of(
                new Series(Text.of("trend_monthly"), Series.SeriesStyle.BARS, monthly),
                new Series(Text.of("trend_threeMonths"), Series.SeriesStyle.LINE, quarterly)));
    if (alert != null) {
      series.add(
          Series.level(
              Text.of("trend_alertLevel"), Series.SeriesStyle.LIMIT, across, alert.level()));
    }
    return Chart.fromZero(Text.of("trend"), across, Text.of("trend_axis"), series);
  }

  /** On these axes a Weibull distribution is a straight line, whose slope is its shape. */
  static Chart probabilityPlot(Weibull fit, List<MedianRank> ranks) {
    MedianRank first = ranks.get(0);
    MedianRank last = ranks.get(ranks.size() - 1);
    Axis across = Axis.logarithmic(Text.of("record_hours"), first.hours(), last.hours());
    double least =
        SHARES.stream()
            .filter(share -> share <= first.failedShare())
            .reduce((lower, higher) -> higher)
            .orElse(first.failedShare());
    double most =
        SHARES.stream()
            .filter(share -> share > last.failedShare())
            .findFirst()
            .orElse(last.failedShare());
    SortedMap<Double, String> ticks = new TreeMap<>();
    SHARES.stream()
        .filter(share -> share >= least && share <= most)
        .forEach(share -> ticks.put(share, Numbers.general(100 * share) + "%"));
    Axis up =
        new Axis(
            Text.of("life_failedShare"),
            least,
            most,
            share -> Math.log(-Math.log1p(-share)),
            ticks);

    int stride = 1 + ranks.size() / MAX_DOTS;
    List<Series.DataPoint> dots =
        IntStream.range(0, ranks.size())
            .filter(index -> index % stride == 0)
            .mapToObj(ranks::get)
            .map(rank -> new Series.DataPoint(rank.hours(), rank.failedShare()))
            .toList();
    List<Series.DataPoint> line =
        DoubleStream.of(
                Math.max(across.least(), fit.ageAt(least)),
                Math.min(across.most(), fit.ageAt(most)))
            .mapToObj(hours -> new Series.DataPoint(hours, fit.failedBy(hours)))
            .toList();
    return new Chart(
        Text.of("life_plot"),
        across,
        up,
        List.of(
            new Series(Text.of("life_failures"), Series.SeriesStyle.DOTS, dots),
            new Series(Text.of("life_fit"), Series.SeriesStyle.LINE, line)));
  }
}
