package io.avirel.analyses;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.coincidence.Coincidence;
import io.avirel.database.Amount;
import io.avirel.database.Fraction;
import io.avirel.database.Refusal;
import io.avirel.database.Span;
import io.avirel.text.Text;
import io.avirel.web.chart.Axis;
import io.avirel.web.chart.Chart;
import io.avirel.web.chart.Series;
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

/** k of these systems failed at once, for at least {@code overlapHours}. */
public record CoincidenceModel(
    @NotNull @Min(1) Integer failures,
    @NotNull @DecimalMin("0.01") @Span Double flightHours,
    @Span Double overlapHours,
    @NotEmpty @Size(max = Coincidence.MAX_SYSTEMS) List<@NotNull @Valid Member> systems)
    implements Model {
  private static final int CURVE_POINTS = 40;

  public record Member(
      @NotBlank @Size(max = 200) String name,
      @NotNull @Fraction Double failureRate,
      @NotNull @Amount Double hoursSinceFailure) {}

  public CoincidenceModel {
    overlapHours = requireNonNullElse(overlapHours, 0.0);
  }

  @Override
  public Answer solve() {
    if (failures > systems.size()) {
      throw Refusal.invalid("failures", Text.of("invalid_count", systems.size()));
    }
    Coincidence chosen = of(failures);
    return new Answer(
        List.of(
            Answer.Sentence.of(
                "coincidence_answer",
                Value.plain(failures),
                Value.plain(systems.size()),
                Value.probability(chosen.overlapProbability())),
            Answer.Sentence.of(
                "coincidence_answerFlight",
                Value.plain(failures),
                Value.probability(chosen.inOneFlight()))),
        Map.of(),
        List.of(
            new Answer.Grid(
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
                              Value.plain(count),
                              Value.probability(one.overlapProbability()),
                              Value.plain(one.overlapFrequency()),
                              Value.probability(one.inOneFlight()));
                        })
                    .toList()),
            new Answer.Grid(
                "coincidence_systems",
                List.of("coincidence_systems_name", "coincidence_lifeUsed"),
                systems.stream()
                    .map(
                        system -> List.of(Value.name(system.name()), Value.plain(lifeUsed(system))))
                    .toList())));
  }

  @Override
  public List<Chart> charts() {
    double most =
        Math.max(2, Math.min(10, systems.stream().mapToDouble(this::lifeUsed).max().orElse(0)));
    List<Series.Style> styles = List.of(Series.Style.LINE, Series.Style.LIMIT, Series.Style.DOTTED);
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
                                    new Series.Point(used, Coincidence.ofLikeSystems(count, used)))
                            .toList()))
            .toList();
    return List.of(
        Chart.fromZero(
            Text.of("coincidence_curves"),
            Axis.linear(Text.of("coincidence_lifeUsed"), 0, most, 0),
            Text.of("coincidence_overlap"),
            curves));
  }

  private double lifeUsed(Member system) {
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
