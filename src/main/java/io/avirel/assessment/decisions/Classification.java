package io.avirel.assessment.decisions;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.surveys.SurveyOutcome;
import io.avirel.systems.failures.FunctionalFailure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A failure's class, and how it came about.
 *
 * @param severity the class in force; null if not assessed
 * @param decisionVersion what a new decision must quote
 */
public record Classification(
    @JsonProperty("class") @Nullable SituationClass severity,
    @Nullable SituationClass proposed,
    ClassStatus standing,
    boolean provisional,
    List<SurveyOutcome> surveys,
    @Nullable ClassDecision decision,
    long decisionVersion) {
  public static Classification of(
      FunctionalFailure failure,
      List<SurveyOutcome> surveys,
      @Nullable ClassDecision decision,
      long version) {
    Stream<SituationClass> supported =
        surveys.stream()
            .filter(survey -> survey.state() == SurveyOutcome.OutcomeState.SUPPORTS)
            .map(SurveyOutcome::severity);
    SituationClass proposed =
        SituationClass.worst(Stream.concat(failure.worstEffect().stream(), supported)).orElse(null);
    if (proposed == null) {
      return new Classification(
          null, null, ClassStatus.NOT_ASSESSED, true, surveys, decision, version);
    }
    if (decision == null) {
      boolean bySurveysAlone = !failure.worstEffect().equals(Optional.of(proposed));
      return new Classification(
          proposed,
          proposed,
          ClassStatus.PROPOSED,
          bySurveysAlone && mayBeWorse(proposed, surveys),
          surveys,
          null,
          version);
    }
    if (decision.proposed() == proposed) {
      ClassStatus standing = decision.overrides() ? ClassStatus.OVERRIDDEN : ClassStatus.CONFIRMED;
      return new Classification(
          decision.severity(), proposed, standing, false, surveys, decision, version);
    }
    // The proposal has moved since the decision. It holds, unless the engineer had set a class at
    // least as bad.
    boolean keepRaised = decision.overrides() && decision.severity().isAtLeast(proposed);
    return new Classification(
        keepRaised ? decision.severity() : proposed,
        proposed,
        ClassStatus.NEEDS_REVIEW,
        true,
        surveys,
        decision,
        version);
  }

  public boolean atLeast(SituationClass other) {
    return severity != null && severity.isAtLeast(other);
  }

  /** A survey shows "at least this class" until a closed one has asked about the next. */
  private static boolean mayBeWorse(SituationClass surveyed, List<SurveyOutcome> surveys) {
    return surveyed
        .nextWorse()
        .filter(
            next ->
                surveys.stream()
                    .noneMatch(
                        survey ->
                            survey.severity() == next
                                && survey.state() != SurveyOutcome.OutcomeState.OPEN))
        .isPresent();
  }
}
