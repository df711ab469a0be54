package io.avirel.fleet.alerts;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.life.AlertLevel;
import io.avirel.calc.life.AlertRule;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** A fleet's alert method together with the levels that stand in for it. */
public record AlertPolicy(ProgrammeSettings settings, FixedLevels fixed) {
  public static String keyOfType(long lruTypeId) {
    return "TYPE_REMOVALS:" + lruTypeId;
  }

  public boolean isFixedIn(YearMonth month) {
    return fixed.holdIn(month) && fixed.fit(settings);
  }

  public boolean isFixed(String key, YearMonth month) {
    return isFixedIn(month) && fixed.levels().containsKey(key);
  }

  /** {@code months} are consecutive, and end with {@code last}. */
  public Optional<AlertLevel> levelOf(String key, List<AlertRule.Tally> months, YearMonth last) {
    return settings
        .rule()
        .applyTo(months)
        .map(
            rolling ->
                isFixed(key, last)
                    ? rolling.fixedAt(requireNonNull(fixed.levels().get(key)))
                    : rolling);
  }
}
