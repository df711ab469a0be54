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
public record SurveyRound(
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

  public boolean expired(Clock clock) {
    return LocalDate.now(clock).isAfter(survey.deadline());
  }

  public SurveyOutcome outcome() {
    return result == null
        ? new SurveyOutcome(
            id, survey.severity(), number, SurveyOutcome.OutcomeState.OPEN, null, null)
        : new SurveyOutcome(
            id,
            survey.severity(),
            number,
            result.supports()
                ? SurveyOutcome.OutcomeState.SUPPORTS
                : SurveyOutcome.OutcomeState.INCONCLUSIVE,
            result.level(),
            result.degree());
  }
}
