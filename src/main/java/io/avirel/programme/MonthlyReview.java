package io.avirel.programme;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.avirel.fleet.alerts.ProgrammeSettings;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.programme.deferrals.DeferralFigures;
import io.avirel.programme.figures.RateLine;
import io.avirel.programme.figures.Watched;
import io.avirel.programme.investigations.FollowUp;
import io.avirel.programme.investigations.InvestigationState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A month's figures with what is being done about them.
 *
 * @param today the day by which actions count as overdue
 * @param followUps the investigations that are open, or whose effect is still being followed
 */
public record MonthlyReview(ProgrammeMonth figures, LocalDate today, List<FollowUp> followUps) {
  /** Null if nobody is looking into it. */
  public @Nullable InvestigationState investigationOf(Watched matter) {
    return followUps.stream()
        .map(FollowUp::state)
        .filter(
            state ->
                state.investigation().watched().equals(matter) && state.covers(figures.month()))
        .findFirst()
        .orElse(null);
  }

  public List<Watched> uninvestigated() {
    Set<Watched> covered =
        followUps.stream()
            .map(FollowUp::state)
            .filter(state -> state.covers(figures.month()))
            .map(state -> state.investigation().watched())
            .collect(toSet());
    return figures.matters().stream().filter(matter -> !covered.contains(matter)).toList();
  }

  public List<FollowUp> carriedForward() {
    return followUps.stream().filter(one -> !one.state().closed()).toList();
  }

  public List<FollowUp> closed() {
    return followUps.stream().filter(one -> one.state().closed()).toList();
  }

  /** What missed its standard, a sentence each. */
  public List<String> shortfalls() {
    ProgrammeSettings settings = figures.settings();
    DeferralFigures deferrals = figures.deferrals();
    List<String> missed = new ArrayList<>();
    if (figures.missesTarget()) {
      missed.add(
          Text.of(
              "missed_dispatch",
              ProgrammeMonth.percent(figures.dispatchReliability()),
              ProgrammeMonth.percent(settings.dispatchTarget())));
    }
    if (!figures.alerts().isEmpty()) {
      missed.add(
          Text.of(
              "missed_alerts",
              figures.alerts().size(),
              RefusedException.someOf(
                  figures.alerts().stream().map(alert -> alert.rate().name()).toList())));
    }
    figures.totals().stream()
        .filter(RateLine::onAlert)
        .forEach(total -> missed.add(Text.of("missed_total", total.name())));
    if (!figures.repeatDefects().isEmpty()) {
      missed.add(Text.of("missed_repeats", figures.repeatDefects().size()));
    }
    if (deferrals.overdue() + deferrals.closedLate() > 0) {
      missed.add(Text.of("missed_deferrals", deferrals.overdue(), deferrals.closedLate()));
    }
    deferrals.longerThanModelled().stream()
        .filter(DeferralFigures.LongDeferrals::onAverage)
        .forEach(
            item ->
                missed.add(
                    Text.of(
                        "missed_model",
                        item.melItem(),
                        Numbers.general(item.meanDays()),
                        item.system(),
                        Numbers.general(item.assumedDays()))));
    figures
        .belowGuarantee()
        .forEach(
            type ->
                missed.add(
                    Text.of(
                        "missed_guarantee",
                        type.rate().title(),
                        Numbers.whole(requireNonNull(type.mtbur())),
                        Numbers.whole(requireNonNull(type.guaranteedMtbur())))));
    long late =
        followUps.stream()
            .flatMap(one -> one.state().investigation().actions().stream())
            .filter(action -> action.overdueOn(today))
            .count();
    if (late > 0) {
      missed.add(Text.of("missed_actions", late));
    }
    return missed;
  }
}
