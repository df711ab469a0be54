package io.avirel.surveys;

import io.avirel.calc.indicators.SituationClass;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A survey with its state.
 *
 * @param previousId the round that this one started from
 * @param result fixed when it was closed; null while it is open
 */
public record Round(
    long id,
    long version,
    Survey survey,
    int number,
    @Nullable Long previousId,
    @Nullable Instant closedAt,
    @Nullable String closedBy,
    @Nullable SurveyResult result) {
  public boolean closed() {
    return result != null;
  }

  /** The class to ask about next; null after the worst. */
  public @Nullable SituationClass nextClass() {
    return survey.severity().nextWorse().orElse(null);
  }

  boolean expired(Clock clock) {
    return LocalDate.now(clock).isAfter(survey.deadline());
  }

  public Outcome outcome() {
    return result == null
        ? new Outcome(id, survey.severity(), number, Outcome.State.OPEN, null, null)
        : new Outcome(
            id,
            survey.severity(),
            number,
            result.supports() ? Outcome.State.SUPPORTS : Outcome.State.INCONCLUSIVE,
            result.level(),
            result.degree());
  }
}
