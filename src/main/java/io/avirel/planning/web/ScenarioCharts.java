package io.avirel.planning.web;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.economy.Strategy;
import io.avirel.calc.planning.Tradeoffs;
import io.avirel.planning.search.PlanSummary;
import io.avirel.planning.search.ScenarioResult;
import io.avirel.platform.text.Money;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A result's charts, each with what it says in words. */
final class ScenarioCharts {
  private static final List<Series.SeriesStyle> STYLES =
      List.of(
          Series.SeriesStyle.LINE,
          Series.SeriesStyle.LIMIT,
          Series.SeriesStyle.DOTTED,
          Series.SeriesStyle.THIN);

  public record Figure(Chart chart, List<String> words) {}

  private ScenarioCharts() {}

  static List<Figure> of(ScenarioResult result) {
    List<Figure> figures = new ArrayList<>();
    PlanSummary best = result.bestPlan();
    if (best != null) {
      int spares = best.spares().values().stream().mapToInt(count -> count).sum();
      figures.add(
          new Figure(
              Chart.fitted(
                  Text.of("scenario_bySpares"),
                  Text.of("scenario_sparesAxis"),
                  Money.inUnit(Text.of("scenario_thousands")),
                  List.of(
                      line(
                          Text.label(requireNonNull(best.strategy())),
                          Series.SeriesStyle.LINE,
                          result.bySpares(),
                          Tradeoffs.Stock::spares,
                          Tradeoffs.Stock::psez),
                      new Series(
                          Text.of("scenario_bestPlan"),
                          Series.SeriesStyle.DOTS,
                          List.of(new Series.DataPoint(spares, best.psez() / 1_000))))),
              List.of(Text.of("scenario_bySpares_help"))));
      // Delays take D/(1 + D) of the time, which is its part of 1 − KG.
      ToDoubleFunction<Tradeoffs.Stock> lost = stock -> 1e6 * stock.delay() / (1 + stock.delay());
      figures.add(
          new Figure(
              Chart.fitted(
                  Text.of("scenario_frontier"),
                  Text.of("scenario_delayAxis"),
                  Money.inUnit(Text.of("scenario_thousands")),
                  List.of(
                      line(
                          Text.of("scenario_efficient"),
                          Series.SeriesStyle.LINE,
                          result.frontier(),
                          lost,
                          Tradeoffs.Stock::psez),
                      line(
                          Text.of("scenario_stocks"),
                          Series.SeriesStyle.DOTS,
                          result.frontier(),
                          lost,
                          Tradeoffs.Stock::psez))),
              List.of(Text.of("scenario_frontier_help"))));
    }
    sweep(
            "scenario_byFleetSize",
            result.byFleetSize(),
            sample -> sample.factor() * result.aircraft())
        .ifPresent(figures::add);
    sweep(
            "scenario_byNoFaultFound",
            result.byNoFaultFound(),
            sample -> 100 * sample.noFaultFoundShare())
        .ifPresent(figures::add);
    return figures.stream().filter(figure -> !figure.chart().isFlat()).toList();
  }

  private static Optional<Figure> sweep(
      String key, List<Tradeoffs.Sample> all, ToDoubleFunction<Tradeoffs.Sample> place) {
    List<Tradeoffs.Sample> samples =
        all.stream().filter(sample -> sample.best().isPresent()).toList();
    if (samples.stream().mapToDouble(place).distinct().count() < 2) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>();
    for (int index = 1; index < samples.size(); index++) {
      Strategy best = samples.get(index).best().orElseThrow();
      if (best != samples.get(index - 1).best().orElseThrow()) {
        words.add(
            Text.of(
                key + "_from",
                Numbers.whole(Math.ceil(place.applyAsDouble(samples.get(index)))),
                Text.label(best)));
      }
    }
    words.add(
        0,
        Text.of(
            words.isEmpty() ? "scenario_cheapestThroughout" : "scenario_cheapestAtFirst",
            Text.label(samples.get(0).best().orElseThrow())));
    List<Strategy> strategies =
        samples.stream()
            .flatMap(sample -> sample.psez().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    List<Series> series =
        strategies.stream()
            .map(
                strategy ->
                    line(
                        Text.label(strategy),
                        STYLES.get(strategies.indexOf(strategy)),
                        samples.stream()
                            .filter(sample -> sample.psez().containsKey(strategy))
                            .toList(),
                        place,
                        sample -> requireNonNull(sample.psez().get(strategy))))
            .toList();
    return Optional.of(
        new Figure(
            Chart.fitted(
                Text.of(key),
                Text.of(key + "_axis"),
                Money.inUnit(Text.of("scenario_thousands")),
                series),
            words));
  }

  /** Money is drawn in thousands, to keep the axis's labels short. */
  private static <T> Series line(
      String label,
      Series.SeriesStyle style,
      List<T> items,
      ToDoubleFunction<T> across,
      ToDoubleFunction<T> up) {
    return new Series(
        label,
        style,
        items.stream()
            .map(
                item ->
                    new Series.DataPoint(
                        across.applyAsDouble(item), up.applyAsDouble(item) / 1_000))
            .toList());
  }
}
