package io.avirel.programme.investigations;

import io.avirel.programme.figures.FleetSeries;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * An investigation with the check of its effect, which is null while it has something left to do.
 */
public record FollowUp(InvestigationState state, @Nullable EffectCheck effect) {
  public static FollowUp of(InvestigationState state, FleetSeries series, YearMonth last) {
    return new FollowUp(state, EffectCheck.of(state, series, last).orElse(null));
  }
}
