package io.avirel.programme.figures;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.life.AlertLevel;
import io.avirel.calc.life.AlertRule;
import io.avirel.platform.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing's rate in a month, and in the 3 and 12 months that end with it.
 *
 * @param alert null without 12 months of baseline
 * @param fixed whether the level is one that a manager has fixed
 * @param trend the monthly rates, oldest first; null where there is none
 */
public record RateLine(
    Watched watched,
    String title,
    PeriodRate month,
    PeriodRate quarter,
    PeriodRate year,
    @Nullable AlertLevel alert,
    boolean fixed,
    List<@Nullable Double> trend) {
  /**
   * {@code rate} is null if none of the months has both flying and records; {@code months} counts
   * those that have.
   */
  public record PeriodRate(long events, @Nullable Double rate, int months) {
    static PeriodRate of(List<AlertRule.Tally> tallies) {
      AlertRule.Tally sum = AlertRule.Tally.sum(tallies);
      return new PeriodRate(
          tallies.stream().mapToLong(AlertRule.Tally::events).sum(),
          sum.rate(),
          (int) tallies.stream().filter(one -> one.exposure() > 0).count());
    }
  }

  public String name() {
    return Text.label(watched.measure()) + (title.isEmpty() ? "" : ": " + title);
  }

  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public boolean onAlert() {
    return alert != null && alert.exceeded();
  }
}
