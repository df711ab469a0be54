package io.avirel.fleet.alerts;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.life.AlertLevel;
import io.avirel.calc.life.AlertRule;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fleet's alert method together with the levels that stand in for it. */
public record AlertPolicy(ProgrammeSettings settings, FixedLevels fixed) {
  public static String keyOfType(long lruTypeId) {
    return "TYPE_REMOVALS:" + lruTypeId;
  }

  public boolean isFixedIn(YearMonth month) {
    return fixed.inForce(month).holdIn(month) && fixed.inForce(month).fit(settings);
  }

  /** Null while the levels roll. */
  public @Nullable YearMonth fixedUntil(YearMonth month) {
    return isFixedIn(month) ? fixed.inForce(month).until() : null;
  }

  public boolean isFixed(String key, YearMonth month) {
    return isFixedIn(month) && fixed.inForce(month).levelOf(key) != null;
  }

  /** {@code months} are consecutive, and end with {@code last}. */
  public Optional<AlertLevel> levelOf(String key, List<AlertRule.Tally> months, YearMonth last) {
    return settings
        .rule()
        .applyTo(months)
        .map(
            rolling ->
                isFixed(key, last)
                    ? rolling.fixedAt(requireNonNull(fixed.inForce(last).levelOf(key)))
                    : rolling);
  }
}
