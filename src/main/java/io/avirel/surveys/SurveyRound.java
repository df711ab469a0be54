package io.avirel.surveys;

import static java.util.Objects.requireNonNull;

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
 * @param askedBy the name of its author; null if that was not kept
 */
public record SurveyRound(
    long id,
    long version,
    Survey survey,
    int number,
    @Nullable Long previousId,
    @Nullable Instant closedAt,
    @Nullable String closedBy,
    @Nullable SurveyResult result,
    PairWording wording,
    @Nullable String askedBy) {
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
            id, survey.severity(), number, SurveyOutcome.OutcomeState.OPEN, null, null, null)
        : outcomeOf(result, requireNonNull(closedAt));
  }

  /** The outcome that it has, or would have, when closed with this result. */
  public SurveyOutcome outcomeOf(SurveyResult counted, Instant closed) {
    return new SurveyOutcome(
        id,
        survey.severity(),
        number,
        counted.supports()
            ? SurveyOutcome.OutcomeState.SUPPORTS
            : SurveyOutcome.OutcomeState.INCONCLUSIVE,
        counted.level(),
        counted.degree(),
        new SurveyOutcome.PanelFacts(
            closed,
            counted.experts().size(),
            counted.respondents().size(),
            counted.terms().get(counted.threshold() - 1),
            counted.restsOnOnePerson()));
  }
}
