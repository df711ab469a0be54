package io.avirel.assessment.decisions;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.surveys.SurveyOutcome;
import io.avirel.systems.failures.FunctionalFailure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A failure's class, and how it came about.
 *
 * @param severity the class in force; null if not assessed
 * @param inherited for a copy, the class that its original had; it counts as evidence
 * @param decisionVersion what a new decision must quote
 */
public record Classification(
    @JsonProperty("class") @Nullable SituationClass severity,
    @Nullable SituationClass proposed,
    ClassStatus standing,
    boolean provisional,
    List<SurveyOutcome> surveys,
    @Nullable SituationClass inherited,
    @Nullable ClassDecision decision,
    long decisionVersion) {

  private record InForce(
      @Nullable SituationClass severity, ClassStatus status, boolean provisional) {}

  public static Classification of(
      FunctionalFailure failure,
      List<SurveyOutcome> surveys,
      @Nullable SituationClass inherited,
      @Nullable ClassDecision decision,
      long version) {
    Map<String, SituationClass> evidence = evidence(failure, surveys, inherited);
    SituationClass proposed = SituationClass.worst(evidence.values().stream()).orElse(null);
    InForce inForce;
    if (proposed == null) {
      inForce = new InForce(null, ClassStatus.NOT_ASSESSED, true);
    } else if (decision == null) {
      boolean bySurveysAlone = !failure.worstEffect().equals(Optional.of(proposed));
      inForce =
          new InForce(
              proposed,
              ClassStatus.PROPOSED,
              inherited != null
                  || failure.suggested()
                  || (bySurveysAlone && mayBeWorse(proposed, surveys)));
    } else {
      inForce = afterDecision(decision, proposed, evidence);
    }
    return new Classification(
        inForce.severity(),
        proposed,
        inForce.status(),
        inForce.provisional(),
        surveys,
        inherited,
        decision,
        version);
  }

  /** Each effect, supporting survey and inherited class, under a key that a decision stores. */
  static Map<String, SituationClass> evidence(
      FunctionalFailure failure, List<SurveyOutcome> surveys, @Nullable SituationClass inherited) {
    Map<String, SituationClass> evidence = new TreeMap<>();
    failure
        .effects()
        .forEach(
            effect ->
                evidence.put(
                    "effect:" + effect.phase() + ":" + effect.severity(), effect.severity()));
    surveys.stream()
        .filter(survey -> survey.state() == SurveyOutcome.OutcomeState.SUPPORTS)
        .forEach(survey -> evidence.put("survey:" + survey.surveyId(), survey.severity()));
    if (inherited != null) {
      evidence.put("original", inherited);
    }
    return evidence;
  }

  public boolean atLeast(SituationClass other) {
    return severity != null && severity.isAtLeast(other);
  }

  /** Whether the class in force is milder than the evidence proposes. */
  public boolean lowered() {
    return proposed != null && !atLeast(proposed);
  }

  private static InForce afterDecision(
      ClassDecision decision, SituationClass proposed, Map<String, SituationClass> evidence) {
    if (decision.proposed() == proposed && !decision.overlooksAnyOf(evidence)) {
      return new InForce(
          decision.severity(),
          decision.overrides() ? ClassStatus.OVERRIDDEN : ClassStatus.CONFIRMED,
          false);
    }
    // The evidence has changed. Its proposal holds, unless the engineer had set a class at least as
    // bad.
    boolean keepRaised = decision.overrides() && decision.severity().isAtLeast(proposed);
    return new InForce(keepRaised ? decision.severity() : proposed, ClassStatus.NEEDS_REVIEW, true);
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
