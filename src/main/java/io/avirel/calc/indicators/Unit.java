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
 */
public record Unit(
    String id,
    double failureRate,
    double falseRemovalRate,
    Map<String, Double> modes,
    Check check,
    Deferral deferral) {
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
  }

  /** The share of the unit's failures that are in {@code mode}; all of them if that is null. */
  public double share(@Nullable String mode) {
    return mode == null ? 1 : modes.getOrDefault(mode, 0.0);
  }
}
