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
 */
public record FixedLevels(
    @Nullable YearMonth from,
    @Nullable YearMonth until,
    @Nullable String approvedBy,
    ProgrammeSettings.@Nullable RateBasis basis,
    boolean bySection,
    Map<String, Double> levels) {
  public static final FixedLevels NONE = new FixedLevels(null, null, null, null, false, Map.of());

  public FixedLevels {
    levels = requireNonNullElse(levels, Map.of());
  }

  public boolean holdIn(YearMonth month) {
    return from != null && until != null && !month.isBefore(from) && !month.isAfter(until);
  }

  boolean fit(ProgrammeSettings settings) {
    return basis == settings.basis() && bySection == settings.bySection();
  }
}
