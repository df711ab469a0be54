package io.avirel.assessment.probability;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.DispatchConfiguration;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.MeansByDispatch;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.fleet.Fleet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One failure's risk while the aircraft flies with some units deferred. The figures are null while
 * the failure's inputs are missing.
 *
 * @param share π, the share of the flying in this configuration
 * @param present whether the aircraft leaves with the failure already there
 * @param perFlightHour as dispatched; null if it is present
 * @param longestDeferralHours the most flight hours for which these units may be deferred before
 *     this failure exceeds its limit; null also if no length would make it
 */
public record DispatchRisk(
    List<Long> unitIds,
    List<String> units,
    @Nullable Double share,
    boolean present,
    @Nullable Double perFlightHour,
    boolean oneMoreFailureIsEnough,
    @Nullable Double longestDeferralHours) {

  /**
   * One for each of the failure's dispatch configurations.
   *
   * @param rated whether the cycle's figures are real
   */
  public static List<DispatchRisk> listFor(
      FailureCycle cycle,
      ProbabilityModel system,
      @Nullable SituationClass severity,
      boolean rated) {
    Double limit = severity == null ? null : system.inputs().basis().limits().of(severity);
    List<DispatchRisk> risks = new ArrayList<>();
    for (MeansByDispatch.Dispatched dispatched : cycle.perFlightByDispatch().dispatched()) {
      DispatchConfiguration configuration = dispatched.configuration();
      Double mean = dispatched.mean();
      Double longest = null;
      if (mean == null && severity != null && severity.isAtLeast(SituationClass.MAJOR)) {
        longest = 0.0;
      } else if (rated && limit != null) {
        double hours = cycle.longestDeferralHours(configuration, limit);
        longest = Double.isFinite(hours) ? hours : null;
      }
      risks.add(
          new DispatchRisk(
              configuration.units().stream().map(Long::valueOf).toList(),
              configuration.units().stream().map(system.inputs().elements()::unitName).toList(),
              rated ? configuration.share() : null,
              mean == null,
              rated && mean != null ? mean / system.model().flightHours() : null,
              mean != null && cycle.weaknesses().oneMoreFailureIsEnough(configuration),
              longest));
    }
    return List.copyOf(risks);
  }

  public String name() {
    return String.join(" + ", units);
  }

  /** Call only if there is a {@link #longestDeferralHours}. */
  public double longestDeferralDays(Fleet fleet) {
    return new Deferral(requireNonNull(longestDeferralHours), null)
        .days(fleet.flightHoursPerYear());
  }
}
