package io.avirel.analyses;

import io.avirel.calc.economy.Pool;
import io.avirel.calc.economy.SparesNetwork;
import io.avirel.database.Span;
import io.avirel.text.Text;
import io.avirel.web.chart.Axis;
import io.avirel.web.chart.Chart;
import io.avirel.web.chart.Series;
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
    @NotNull @Span Double turnaroundDays,
    @NotNull @DecimalMin("0") @DecimalMax("0.999999") Double protection,
    @Nullable @Min(0) @Max(SparesNetwork.MAX_STOCK) Integer stock,
    @NotEmpty @Size(max = SparesNetwork.MAX_STATIONS) List<@NotNull @Valid Station> stations)
    implements Model {
  private static final int CHART_POINTS = 12;

  public record Station(
      @NotBlank @Size(max = 200) String name,
      @NotNull @Span Double removalsPerYear,
      @NotNull @Span Double resupplyDays) {}

  @Override
  public Answer solve() {
    int held = held();
    SparesNetwork best = SparesNetwork.best(held, turnaroundDays, network());
    List<List<Value>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    new Value(Value.Style.KEY, null, "spares_depot"), Value.plain(best.depot()))));
    IntStream.range(0, stations.size())
        .forEach(
            index ->
                rows.add(
                    List.of(
                        Value.name(stations.get(index).name()),
                        Value.plain(best.stations().get(index)))));
    Map<String, Value> figures = new LinkedHashMap<>();
    figures.put("pool_mean", Value.plain(pool().mean()));
    figures.put("spares_reached", Value.oneMinus(pool().stockOut(held + 1)));
    figures.put("pool_fill", Value.oneMinus(pool().stockOut(held)));
    return new Answer(
        List.of(
            Answer.Sentence.of(
                "spares_answerStock",
                Value.probability(protection),
                Value.plain(pool().stockFor(protection))),
            Answer.Sentence.of(
                "spares_answerSplit",
                Value.plain(held),
                Value.plain(best.depot()),
                Value.plain(best.backorders()),
                Value.plain(inOneStore(held)))),
        figures,
        List.of(new Answer.Grid("spares_split", List.of("spares_place", "spares_stock"), rows)));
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
                    Series.Style.LINE,
                    stocks.stream()
                        .map(
                            count ->
                                new Series.Point(
                                    count,
                                    SparesNetwork.best(count, turnaroundDays, network())
                                        .backorders()))
                        .toList()),
                new Series(
                    Text.of("spares_oneStore"),
                    Series.Style.DOTTED,
                    stocks.stream()
                        .map(count -> new Series.Point(count, inOneStore(count)))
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
    return Pool.of(stations.stream().mapToDouble(Station::removalsPerYear).sum(), turnaroundDays);
  }

  private List<SparesNetwork.Station> network() {
    return stations.stream()
        .map(
            station -> new SparesNetwork.Station(station.removalsPerYear(), station.resupplyDays()))
        .toList();
  }
}
