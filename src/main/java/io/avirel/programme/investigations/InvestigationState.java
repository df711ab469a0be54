package io.avirel.programme.investigations;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.avirel.calc.life.AlertRule;
import io.avirel.platform.text.Text;
import io.avirel.programme.figures.FleetSeries;
import io.avirel.programme.figures.Measure;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An investigation with how it stands.
 *
 * @param ruling the manager's last; null if there is none
 */
public record InvestigationState(
    long id,
    long version,
    @JsonUnwrapped Investigation investigation,
    boolean closed,
    @Nullable GivenRuling ruling) {
  /** {@code onVersion} is the version that the manager saw. */
  public record GivenRuling(String by, Instant at, String reason, long onVersion) {
    LocalDate day() {
      return LocalDate.ofInstant(at, ZoneOffset.UTC);
    }
  }

  /** Not while it is as the manager sent it back. */
  public boolean awaitsRuling() {
    return !closed && investigation.ready() && (ruling == null || ruling.onVersion() != version);
  }

  public String standing() {
    return Text.of(
        closed
            ? "investigation_closed"
            : awaitsRuling() ? "investigation_awaitsRuling" : "investigation_open");
  }

  /**
   * The month of its last action, or with none that of its closing; empty while something is still
   * to do.
   */
  Optional<YearMonth> actedIn() {
    if (!investigation.ready()) {
      return Optional.empty();
    }
    return investigation.actions().stream()
        .map(action -> requireNonNull(action.doneOn()))
        .max(Comparator.naturalOrder())
        .or(() -> closed ? Optional.of(requireNonNull(ruling).day()) : Optional.empty())
        .map(day -> Collections.max(List.of(YearMonth.from(day), investigation.raisedIn())));
  }

  /**
   * An alert counts three months, so it may outlast the actions by two. A later one is a new
   * matter.
   */
  public boolean covers(YearMonth month) {
    int lingering =
        investigation.measure() == Measure.REPEAT_DEFECT ? 0 : AlertRule.LATEST_MONTHS - 1;
    return !month.isBefore(investigation.raisedIn())
        && !(closed && month.isAfter(actedIn().orElseThrow().plusMonths(lingering)));
  }

  /** Whether a monthly report lists it: while it is open, and until its effect has had a year. */
  public boolean belongsTo(YearMonth month) {
    return !month.isBefore(investigation.raisedIn())
        && !(closed && month.isAfter(actedIn().orElseThrow().plusMonths(FleetSeries.YEAR)));
  }
}
