package io.avirel.planning.checks;

import io.avirel.calc.indicators.Check;
import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/**
 * One of the checks in a fleet's maintenance programme, at which hidden failures can be looked for.
 */
@Embeddable
public record ScheduledCheck(
    @NotNull Long fleetId,
    @NotBlank @Size(max = 60) String name,
    @NotNull @Min(1) @Max(Check.MAX_INTERVAL) Integer everyFlights) {}
