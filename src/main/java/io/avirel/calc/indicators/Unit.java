package io.avirel.calc.indicators;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An installed line-replaceable unit.
 *
 * @param failureRate λ, per flight hour
 * @param falseRemovalRate ν, removals of good units per flight hour that no check caused
 * @param modes each mode's share of the failures; empty, or summing to 1
 * @param hiddenModes the modes that the usual check cannot see, each with the flights between the
 *     tests that can; never fewer than the usual check's
 */
public record Unit(
    String id,
    double failureRate,
    double falseRemovalRate,
    Map<String, Double> modes,
    Check check,
    Deferral deferral,
    Map<String, Integer> hiddenModes) {
  public static final int MAX_MODES = 10;
  private static final double MAX_RATE = 1_000;

  public Unit {
    Require.between("failureRate", failureRate, 0, MAX_RATE);
    Require.between("falseRemovalRate", falseRemovalRate, 0, MAX_RATE);
    modes = Collections.unmodifiableMap(new LinkedHashMap<>(modes));
    Require.size("modes", modes.keySet(), 0, MAX_MODES);
    double sum = 0;
    for (Map.Entry<String, Double> mode : modes.entrySet()) {
      sum += Require.probability("modes." + mode.getKey(), mode.getValue());
    }
    if (!modes.isEmpty() && Math.abs(sum - 1) > Require.SUM_TOLERANCE) {
      throw new InvalidModelException("modes", "the shares must sum to 1, not " + sum);
    }
    if (deferral.mode() != null && !modes.containsKey(deferral.mode())) {
      throw new InvalidModelException(
          "deferredMode", "the unit has no mode '" + deferral.mode() + "'");
    }
    if (deferral.mode() == null && deferral.hours() > 0 && !modes.isEmpty()) {
      throw new InvalidModelException(
          "deferredMode", "is required when a unit with modes is deferred");
    }
    hiddenModes = Collections.unmodifiableMap(new LinkedHashMap<>(hiddenModes));
    for (Map.Entry<String, Integer> hidden : hiddenModes.entrySet()) {
      if (!modes.containsKey(hidden.getKey())) {
        throw new InvalidModelException(
            "hiddenModes", "the unit has no mode '" + hidden.getKey() + "'");
      }
      Require.between(
          "hiddenModes." + hidden.getKey(),
          hidden.getValue(),
          check.everyFlights(),
          Check.MAX_INTERVAL);
    }
  }

  /** A unit with no hidden modes. */
  public Unit(
      String id,
      double failureRate,
      double falseRemovalRate,
      Map<String, Double> modes,
      Check check,
      Deferral deferral) {
    this(id, failureRate, falseRemovalRate, modes, check, deferral, Map.of());
  }

  public Unit checkedEvery(int flights) {
    return new Unit(
        id,
        failureRate,
        falseRemovalRate,
        modes,
        new Check(flights, check.falseAlarm(), check.missedFailure()),
        deferral,
        hiddenModes);
  }

  public Unit withRates(double failures, double falseRemovals) {
    return new Unit(id, failures, falseRemovals, modes, check, deferral, hiddenModes);
  }

  public boolean mayBeDeferred() {
    return deferral.hours() > 0;
  }

  /** The flights between the checks that find {@code mode}; the usual check's if that is null. */
  public int flightsBetweenChecks(@Nullable String mode) {
    return mode == null
        ? check.everyFlights()
        : hiddenModes.getOrDefault(mode, check.everyFlights());
  }

  /** The share of the unit's failures that are in {@code mode}; all of them if that is null. */
  public double share(@Nullable String mode) {
    return mode == null ? 1 : modes.getOrDefault(mode, 0.0);
  }
}
