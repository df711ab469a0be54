package io.avirel.programme.investigations;

import io.avirel.calc.life.AlertRule;
import io.avirel.calc.life.RateEstimate;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.programme.figures.FleetSeries;
import io.avirel.programme.figures.Watched;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rate before an investigation's actions beside the rate after them.
 *
 * @param before from the three months that raised it up to its last action; null with no exposure
 * @param after the months since, up to twelve; null with no exposure
 */
public record EffectCheck(
    @Nullable BoundedRate before, @Nullable BoundedRate after, EffectVerdict verdict) {
  /**
   * {@code months} counts those of the period that have flying and records. The bounds are at 90%.
   */
  public record BoundedRate(MonthSpan period, int months, long events, RateEstimate rate) {
    public String words() {
      return Text.of(
          "effect_rate",
          Numbers.general(rate.rate()),
          Numbers.general(rate.lower()),
          Numbers.general(rate.upper()),
          events,
          period.toString());
    }
  }

  /** A change counts only if the two rates' bounds do not overlap. */
  public enum EffectVerdict {
    TOO_EARLY,
    IMPROVED,
    UNCLEAR,
    WORSE
  }

  /**
   * Empty while the investigation has something left to do. Months after {@code last} do not count.
   */
  public static Optional<EffectCheck> of(
      InvestigationState state, FleetSeries series, YearMonth last) {
    Watched watched = state.investigation().watched();
    return state
        .actedIn()
        .map(
            acted -> {
              BoundedRate before =
                  rateIn(
                      new MonthSpan(
                          state.investigation().raisedIn().minusMonths(AlertRule.LATEST_MONTHS - 1),
                          acted),
                      last,
                      watched,
                      series);
              BoundedRate after =
                  rateIn(
                      new MonthSpan(acted.plusMonths(1), acted.plusMonths(FleetSeries.YEAR)),
                      last,
                      watched,
                      series);
              return new EffectCheck(before, after, verdictOf(before, after));
            });
  }

  private static @Nullable BoundedRate rateIn(
      MonthSpan whole, YearMonth last, Watched watched, FleetSeries series) {
    MonthSpan period = whole.within(null, last).orElse(null);
    List<AlertRule.Tally> months = period == null ? List.of() : series.tallies(watched, period);
    AlertRule.Tally sum = AlertRule.Tally.sum(months);
    return period == null || sum.exposure() == 0
        ? null
        : new BoundedRate(
            period,
            (int) months.stream().filter(month -> month.exposure() > 0).count(),
            sum.events(),
            RateEstimate.of((double) sum.events(), sum.exposure(), RateEstimate.USUAL_CONFIDENCE));
  }

  private static EffectVerdict verdictOf(
      @Nullable BoundedRate before, @Nullable BoundedRate after) {
    if (before == null || after == null || after.months() < AlertRule.LATEST_MONTHS) {
      return EffectVerdict.TOO_EARLY;
    } else if (after.rate().upper() < before.rate().lower()) {
      return EffectVerdict.IMPROVED;
    }
    return after.rate().lower() > before.rate().upper()
        ? EffectVerdict.WORSE
        : EffectVerdict.UNCLEAR;
  }
}
