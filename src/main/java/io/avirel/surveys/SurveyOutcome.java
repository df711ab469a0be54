package io.avirel.surveys;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import org.jspecify.annotations.Nullable;

/**
 * What a survey says about its failure's class. {@code level} and {@code degree} are null while it
 * is open.
 */
public record SurveyOutcome(
    long surveyId,
    @JsonProperty("class") SituationClass severity,
    int round,
    OutcomeState state,
    @Nullable String level,
    @Nullable Double degree) {
  /** Only a survey that supports its class counts; the others never lower one. */
  public enum OutcomeState {
    OPEN,
    SUPPORTS,
    INCONCLUSIVE
  }
}
