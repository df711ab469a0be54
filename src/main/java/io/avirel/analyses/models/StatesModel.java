package io.avirel.analyses.models;

import static java.util.Objects.requireNonNullElse;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.platform.validation.Fraction;
import io.avirel.platform.validation.TimeSpan;
import io.avirel.platform.web.chart.Chart;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Elements, and the combinations of their states that bring about each class. */
public record StatesModel(
    @NotNull @DecimalMin("0.01") @TimeSpan Double flightHours,
    @NotEmpty @Size(max = SystemModel.MAX_UNITS) List<@NotNull @Valid StatesElement> elements,
    @Size(max = SystemModel.MAX_CONDITIONS) List<@NotNull @Valid Circumstance> conditions,
    @NotEmpty @Size(max = SystemModel.MAX_FAILURES) List<@NotNull @Valid ClassRule> rules)
    implements AnalysisModel {
  /**
   * A unit.
   *
   * @param modes such as "loss = 0.9; misleading = 0.1"; a deferred unit is in the first
   */
  public record StatesElement(
      @NotBlank @Size(max = 300) String name,
      @NotNull @Fraction Double failureRate,
      @Nullable @Size(max = 1_000) String modes,
      @Nullable @Min(1) @Max(Check.MAX_INTERVAL) Integer checkEveryFlights,
      @Nullable @DecimalMin("0") @DecimalMax("0.999") Double missedFailure,
      @Nullable @TimeSpan Double deferralHours,
      @Nullable @Fraction Double falseRemovalRate,
      @Nullable @Fraction Double falseAlarm) {}

  public record Circumstance(
      @NotBlank @Size(max = 300) String name, @NotNull @Fraction Double probability) {}

  /** {@code when} is in the notation of {@link LogicText}. */
  public record ClassRule(
      @NotNull SituationClass severity, @NotBlank @Size(max = 20_000) String when) {}

  public StatesModel {
    conditions = requireNonNullElse(conditions, List.of());
  }

  @Override
  public AnalysisResult solve() {
    return new StateEquations(this).answer();
  }

  @Override
  public List<Chart> charts() {
    return new StateEquations(this).chart().stream().toList();
  }
}
