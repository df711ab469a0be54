package io.avirel.analyses.models;

import static java.util.Objects.requireNonNullElse;

import io.avirel.analyses.results.AnalysisResult;
import io.avirel.calc.markov.Chain;
import io.avirel.calc.markov.Channel;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.Amount;
import io.avirel.platform.validation.Fraction;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.validation.TimeSpan;
import io.avirel.platform.web.chart.Chart;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Subsystems in parallel, any one of which keeps the channel up. */
public record ChannelModel(
    @TimeSpan Double restorationHours,
    @TimeSpan Double restorationMinutes,
    @Nullable @Fraction Double requiredAvailability,
    @Nullable @Amount Double requiredOutageMinutes,
    @NotEmpty @Size(max = Chain.MAX_STATES - 1) List<@NotNull @Valid Subsystem> subsystems)
    implements AnalysisModel {
  public record Subsystem(
      @NotBlank @Size(max = 200) String name,
      @NotNull @DecimalMin("0.01") @Amount Double mtbfHours) {}

  public ChannelModel {
    restorationHours = requireNonNullElse(restorationHours, 0.0);
    restorationMinutes = requireNonNullElse(restorationMinutes, 0.0);
  }

  @Override
  public AnalysisResult solve() {
    return outage().answer(restoration());
  }

  @Override
  public List<Chart> charts() {
    return outage().charts();
  }

  @Override
  public Optional<StateDrawing> drawing() {
    return Optional.of(StateDrawing.of(outage().channel(), outage().stepHours()));
  }

  private double restoration() {
    return restorationHours + restorationMinutes / 60;
  }

  /** A step is a minute, or less where a minute would hold more than one event. */
  private OutagePresenter outage() {
    if (restoration() < 1e-4) {
      throw RefusedException.invalid("restorationMinutes", Text.of("channel_noRestoration"));
    }
    double rates =
        1 / restoration()
            + subsystems.stream().mapToDouble(subsystem -> 1 / subsystem.mtbfHours()).sum();
    double step = Math.min(1 / 60.0, 0.5 / rates);
    int count = subsystems.size();
    return new OutagePresenter(
        Channel.parallel(
            subsystems.stream().map(subsystem -> step / subsystem.mtbfHours()).toList(),
            step / restoration(),
            failed -> (count - failed) + "/" + count),
        step,
        requiredAvailability,
        requiredOutageMinutes);
  }
}
