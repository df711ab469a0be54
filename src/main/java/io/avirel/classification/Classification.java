package io.avirel.classification;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.systems.FunctionalFailure;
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
    Standing standing,
    boolean provisional,
    @Nullable Decision decision,
    long decisionVersion) {

  static Classification of(
      FunctionalFailure failure, @Nullable Decision decision, long decisionVersion) {
    SituationClass proposed = failure.worstEffect().orElse(null);
    if (proposed == null) {
      return new Classification(null, null, Standing.NOT_ASSESSED, true, decision, decisionVersion);
    }
    if (decision == null) {
      return new Classification(
          proposed, proposed, Standing.PROPOSED, false, null, decisionVersion);
    }
    if (decision.proposed() == proposed) {
      return new Classification(
          decision.severity(),
          proposed,
          decision.overrides() ? Standing.OVERRIDDEN : Standing.CONFIRMED,
          false,
          decision,
          decisionVersion);
    }
    // New evidence must neither hide behind an old override nor quietly undo a raised class.
    boolean keepRaised = decision.overrides() && decision.severity().isAtLeast(proposed);
    return new Classification(
        keepRaised ? decision.severity() : proposed,
        proposed,
        Standing.NEEDS_REVIEW,
        true,
        decision,
        decisionVersion);
  }

  public boolean atLeast(SituationClass other) {
    return severity != null && severity.isAtLeast(other);
  }
}
