package io.avirel.systems.units;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.indicators.Check;
import io.avirel.platform.validation.TimeSpan;
import io.avirel.systems.SystemPart;
import jakarta.persistence.Embeddable;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * One LRU in its place in a system.
 *
 * @param evident whether the crew notices its failure, which is then found every flight
 * @param deferralHours how long the aircraft may fly on with it failed
 */
@Embeddable
public record InstalledUnit(
    @NotNull Long systemId,
    @NotBlank @Size(max = 60) String label,
    @NotNull Long lruTypeId,
    boolean evident,
    @Min(1) @Max(Check.MAX_INTERVAL) Integer checkEveryFlights,
    @TimeSpan Double deferralHours,
    @Nullable @Size(max = 60) String deferredMode)
    implements SystemPart {

  public InstalledUnit {
    checkEveryFlights = requireNonNullElse(checkEveryFlights, 1);
    deferralHours = requireNonNullElse(deferralHours, 0.0);
  }

  public InstalledUnit in(long otherSystem, String newLabel) {
    return new InstalledUnit(
        otherSystem, newLabel, lruTypeId, evident, checkEveryFlights, deferralHours, deferredMode);
  }

  public InstalledUnit checkedEvery(int flights) {
    return new InstalledUnit(
        systemId, label, lruTypeId, evident, flights, deferralHours, deferredMode);
  }
}
