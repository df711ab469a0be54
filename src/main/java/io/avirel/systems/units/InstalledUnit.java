package io.avirel.systems.units;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.JointDeferral;
import io.avirel.calc.indicators.Unit;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.persistence.WithBuilder;
import io.avirel.platform.validation.TimeSpan;
import io.avirel.systems.SystemPart;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * One LRU in its place in a system.
 *
 * @param evident whether the crew notices its failure, which is then found every flight
 * @param maxCheckEveryFlights the longest interval that a limitation or a certification maintenance
 *     requirement allows
 * @param hiddenModes the modes that neither the crew nor the usual check can see
 * @param deferralHours how long the aircraft may fly on with it failed, if no category says so
 * @param melItem its item in the minimum equipment list
 * @param mostDeferred how many of the system's units of that item may be deferred at once
 */
@Embeddable
@WithBuilder
public record InstalledUnit(
    @NotNull Long systemId,
    @NotBlank @Size(max = 60) String label,
    @NotNull Long lruTypeId,
    boolean evident,
    @Min(1) @Max(Check.MAX_INTERVAL) Integer checkEveryFlights,
    @Nullable @Min(1) @Max(Check.MAX_INTERVAL) Integer maxCheckEveryFlights,
    @Size(max = Unit.MAX_MODES) @JdbcTypeCode(SqlTypes.JSON)
        List<@NotNull @Valid HiddenMode> hiddenModes,
    @Nullable @Enumerated(EnumType.STRING) MelCategory deferralCategory,
    @TimeSpan Double deferralHours,
    @Nullable @Size(max = 60) String deferredMode,
    @Nullable @Size(max = 60) String melItem,
    @Min(1) @Max(JointDeferral.MOST_FOLLOWED) Integer mostDeferred)
    implements SystemPart {

  /** A mode with the flights between the tests that find it; the aircraft's life if none does. */
  public record HiddenMode(
      @NotBlank @Size(max = 60) String mode,
      @NotNull @Min(1) @Max(Check.MAX_INTERVAL) Integer everyFlights) {}

  public InstalledUnit {
    checkEveryFlights = requireNonNullElse(checkEveryFlights, 1);
    hiddenModes = requireNonNullElse(hiddenModes, List.of());
    deferralHours = requireNonNullElse(deferralHours, 0.0);
    mostDeferred = requireNonNullElse(mostDeferred, 1);
  }

  public InstalledUnit in(long otherSystem, String newLabel) {
    return InstalledUnitBuilder.builder(this).systemId(otherSystem).label(newLabel).build();
  }

  public InstalledUnit checkedEvery(int flights) {
    return InstalledUnitBuilder.builder(this).checkEveryFlights(flights).build();
  }

  public boolean deferrable() {
    return deferralCategory != null || deferralHours > 0;
  }

  /** h, from the category or as entered. */
  public double deferralHoursIn(Fleet fleet) {
    return deferralCategory == null ? deferralHours : deferralCategory.hoursIn(fleet);
  }

  /** Its own deferred mode, or else its type's. */
  public @Nullable String deferredModeOf(LruType type) {
    return deferredMode == null ? type.deferredMode() : deferredMode;
  }
}
