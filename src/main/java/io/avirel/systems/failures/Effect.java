package io.avirel.systems.failures;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.indicators.SituationClass;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a failure does in one phase of flight.
 *
 * @param takenOverBy the systems that can take over the function
 */
public record Effect(
    @NotNull FlightPhase phase,
    @NotNull SituationClass severity,
    boolean crewTold,
    @Size(max = 20) List<@NotNull Long> takenOverBy,
    @Nullable @Size(max = 1_000) String note) {

  public Effect {
    takenOverBy = requireNonNullElse(takenOverBy, List.of());
  }
}
