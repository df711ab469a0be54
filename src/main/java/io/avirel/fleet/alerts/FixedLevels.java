package io.avirel.fleet.alerts;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Alert levels that a manager has fixed until their next review. All is null while there are none.
 *
 * @param from the month that they were computed for, and {@code until} the last in which they hold
 * @param levels by the key of what is watched, in the units of {@code basis}
 * @param earlier those that these replaced, which still hold before {@code from}
 */
public record FixedLevels(
    @Nullable YearMonth from,
    @Nullable YearMonth until,
    @Nullable String approvedBy,
    ProgrammeSettings.@Nullable RateBasis basis,
    boolean bySection,
    Map<String, Double> levels,
    @Nullable FixedLevels earlier) {
  public static final FixedLevels NONE =
      new FixedLevels(null, null, null, null, false, Map.of(), null);

  public FixedLevels {
    levels = requireNonNullElse(levels, Map.of());
  }

  public boolean holdIn(YearMonth month) {
    return from != null && until != null && !month.isBefore(from) && !month.isAfter(until);
  }

  /** As their successors keep them; null if there are none. */
  public @Nullable FixedLevels asEarlier() {
    return from == null
        ? null
        : new FixedLevels(from, until, approvedBy, basis, bySection, levels, null);
  }

  FixedLevels inForce(YearMonth month) {
    return earlier != null && from != null && month.isBefore(from) ? earlier : this;
  }

  /** An ATA code that had no event in the baseline has the level 0. Null if it had no baseline. */
  @Nullable Double levelOf(String key) {
    String wholeFleet = key.substring(0, key.indexOf(':') + 1);
    return levels.getOrDefault(key, levels.containsKey(wholeFleet) ? (Double) 0.0 : null);
  }

  boolean fit(ProgrammeSettings settings) {
    return basis == settings.basis() && bySection == settings.bySection();
  }
}
