package io.avirel.analyses.models;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.analyses.results.ResultValue;
import io.avirel.calc.economy.Pool;
import io.avirel.calc.economy.SparesNetwork;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.TimeSpan;
import io.avirel.platform.web.chart.Axis;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One LRU type's stock for a protection level, and where to keep it. {@code stock} overrides the
 * level.
 */
public record SparesModel(
    @NotNull @TimeSpan Double turnaroundDays,
    @NotNull @DecimalMin("0") @DecimalMax("0.999999") Double protection,
    @Nullable @Min(0) @Max(SparesNetwork.MAX_STOCK) Integer stock,
    @NotEmpty @Size(max = SparesNetwork.MAX_STATIONS) List<@NotNull @Valid SparesStation> stations)
    implements AnalysisModel {
  private static final int CHART_POINTS = 12;

  public record SparesStation(
      @NotBlank @Size(max = 200) String name,
      @NotNull @TimeSpan Double removalsPerYear,
      @NotNull @TimeSpan Double resupplyDays) {}

  @Override
  public AnalysisResult solve() {
    int held = held();
    SparesNetwork best = SparesNetwork.best(held, turnaroundDays, network());
    List<List<ResultValue>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    new ResultValue(ResultValue.ValueStyle.KEY, null, "spares_depot"),
                    ResultValue.plain(best.depot()))));
    IntStream.range(0, stations.size())
        .forEach(
            index ->
                rows.add(
                    List.of(
                        ResultValue.name(stations.get(index).name()),
                        ResultValue.plain(best.stations().get(index)))));
    Map<String, ResultValue> figures = new LinkedHashMap<>();
    figures.put("pool_mean", ResultValue.plain(pool().mean()));
    figures.put("spares_reached", ResultValue.oneMinus(pool().stockOut(held + 1)));
    figures.put("pool_fill", ResultValue.oneMinus(pool().stockOut(held)));
    return new AnalysisResult(
        List.of(
            AnalysisResult.Sentence.of(
                "spares_answerStock",
                ResultValue.probability(protection),
                ResultValue.plain(pool().stockFor(protection))),
            AnalysisResult.Sentence.of(
                "spares_answerSplit",
                ResultValue.plain(held),
                ResultValue.plain(best.depot()),
                ResultValue.plain(best.backorders()),
                ResultValue.plain(inOneStore(held)))),
        figures,
        List.of(
            new AnalysisResult.ResultTable(
                "spares_split", List.of("spares_place", "spares_stock"), rows)));
  }

  @Override
  public List<Chart> charts() {
    int most = Math.min(SparesNetwork.MAX_STOCK, held() + 4);
    List<Integer> stocks =
        IntStream.iterate(most, count -> count >= 0, count -> count - 1 - most / CHART_POINTS)
            .boxed()
            .toList();
    return Chart.logarithmic(
            Text.of("spares_chart"),
            Axis.linear(Text.of("spares_stock"), 0, most, 1),
            Text.of("spares_backorders"),
            List.of(
                new Series(
                    Text.of("spares_split"),
                    Series.SeriesStyle.LINE,
                    stocks.stream()
                        .map(
                            count ->
                                new Series.DataPoint(
                                    count,
                                    SparesNetwork.best(count, turnaroundDays, network())
                                        .backorders()))
                        .toList()),
                new Series(
                    Text.of("spares_oneStore"),
                    Series.SeriesStyle.DOTTED,
                    stocks.stream()
                        .map(count -> new Series.DataPoint(count, inOneStore(count)))
                        .toList())))
        .stream()
        .toList();
  }

  private double inOneStore(int count) {
    return SparesNetwork.withDepot(count, count, turnaroundDays, network()).backorders();
  }

  private int held() {
    return stock == null ? pool().stockFor(protection) : stock;
  }

  private Pool pool() {
    return Pool.of(
        stations.stream().mapToDouble(SparesStation::removalsPerYear).sum(), turnaroundDays);
  }

  private List<SparesNetwork.Station> network() {
    return stations.stream()
        .map(
            station -> new SparesNetwork.Station(station.removalsPerYear(), station.resupplyDays()))
        .toList();
  }
}
