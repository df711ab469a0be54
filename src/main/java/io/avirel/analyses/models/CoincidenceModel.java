package io.avirel.analyses.models;

import static java.util.Objects.requireNonNullElse;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.analyses.results.ResultValue;
import io.avirel.calc.coincidence.Coincidence;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.Amount;
import io.avirel.platform.validation.Fraction;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.validation.TimeSpan;
import io.avirel.platform.web.chart.Axis;
import io.avirel.platform.web.chart.Chart;
import io.avirel.platform.web.chart.Series;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The chance that k of these systems are in a failed state together, for at least {@code
 * overlapHours}.
 */
public record CoincidenceModel(
    @NotNull @Min(1) Integer failures,
    @NotNull @DecimalMin("0.01") @TimeSpan Double flightHours,
    @TimeSpan Double overlapHours,
    @NotEmpty @Size(max = Coincidence.MAX_SYSTEMS) List<@NotNull @Valid CoincidingSystem> systems)
    implements AnalysisModel {
  private static final int CURVE_POINTS = 40;

  public record CoincidingSystem(
      @NotBlank @Size(max = 200) String name,
      @NotNull @Fraction Double failureRate,
      @NotNull @Amount Double hoursSinceFailure) {}

  public CoincidenceModel {
    overlapHours = requireNonNullElse(overlapHours, 0.0);
  }

  @Override
  public AnalysisResult solve() {
    if (failures > systems.size()) {
      throw RefusedException.invalid("failures", Text.of("invalid_count", systems.size()));
    }
    Coincidence chosen = of(failures);
    return new AnalysisResult(
        List.of(
            AnalysisResult.Sentence.of(
                "coincidence_answer",
                ResultValue.plain(failures),
                ResultValue.plain(systems.size()),
                ResultValue.probability(chosen.overlapProbability())),
            AnalysisResult.Sentence.of(
                "coincidence_answerFlight",
                ResultValue.plain(failures),
                ResultValue.probability(chosen.inOneFlight()))),
        Map.of(),
        List.of(
            new AnalysisResult.ResultTable(
                "coincidence_byCount",
                List.of(
                    "coincidence_failures",
                    "coincidence_overlap",
                    "coincidence_frequency",
                    "coincidence_inOneFlight"),
                IntStream.rangeClosed(1, systems.size())
                    .mapToObj(
                        count -> {
                          Coincidence one = of(count);
                          return List.of(
                              ResultValue.plain(count),
                              ResultValue.probability(one.overlapProbability()),
                              ResultValue.plain(one.overlapFrequency()),
                              ResultValue.probability(one.inOneFlight()));
                        })
                    .toList()),
            new AnalysisResult.ResultTable(
                "coincidence_systems",
                List.of("coincidence_systems_name", "coincidence_lifeUsed"),
                systems.stream()
                    .map(
                        system ->
                            List.of(
                                ResultValue.name(system.name()),
                                ResultValue.plain(lifeUsed(system))))
                    .toList())));
  }

  @Override
  public List<Chart> charts() {
    double most =
        Math.max(2, Math.min(10, systems.stream().mapToDouble(this::lifeUsed).max().orElse(0)));
    List<Series.SeriesStyle> styles =
        List.of(Series.SeriesStyle.LINE, Series.SeriesStyle.LIMIT, Series.SeriesStyle.DOTTED);
    List<Series> curves =
        IntStream.rangeClosed(2, 4)
            .mapToObj(
                count ->
                    new Series(
                        Text.of("coincidence_curve", count),
                        styles.get(count - 2),
                        IntStream.rangeClosed(0, CURVE_POINTS)
                            .mapToObj(point -> most * point / CURVE_POINTS)
                            .map(
                                used ->
                                    new Series.DataPoint(
                                        used, Coincidence.ofLikeSystems(count, used)))
                            .toList()))
            .toList();
    return List.of(
        Chart.fromZero(
            Text.of("coincidence_curves"),
            Axis.linear(Text.of("coincidence_lifeUsed"), 0, most, 0),
            Text.of("coincidence_overlap"),
            curves));
  }

  private double lifeUsed(CoincidingSystem system) {
    return system.failureRate() * (system.hoursSinceFailure() + flightHours);
  }

  private Coincidence of(int count) {
    return Coincidence.of(
        systems.stream()
            .map(system -> new Coincidence.Member(system.failureRate(), system.hoursSinceFailure()))
            .toList(),
        count,
        flightHours,
        overlapHours);
  }
}
