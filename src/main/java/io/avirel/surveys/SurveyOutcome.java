package io.avirel.surveys;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What a survey says about its failure's class. {@code level}, {@code degree} and {@code panel} are
 * null while it is open, and {@code panel} in an early report too.
 */
public record SurveyOutcome(
    long surveyId,
    @JsonProperty("class") SituationClass severity,
    int round,
    OutcomeState state,
    @Nullable String level,
    @Nullable Double degree,
    @Nullable PanelFacts panel) {

  /** {@code onePersonDecides} if the outcome would be another, or none, without some one person */
  public record PanelFacts(
      Instant closedAt, int experts, int respondents, String threshold, boolean onePersonDecides) {
    public String words() {
      return Text.of(
          "outcome_panel",
          experts,
          respondents,
          BuiltInWording.forReader(threshold),
          LocalDate.ofInstant(closedAt, ZoneOffset.UTC).toString());
    }
  }

  /** Only a survey that supports its class counts; the others never lower one. */
  public enum OutcomeState {
    OPEN,
    SUPPORTS,
    INCONCLUSIVE
  }

  /** Empty while it is open. */
  public String levelInWords() {
    return level == null || degree == null
        ? ""
        : Text.of("outcome_level", BuiltInWording.forReader(level), Numbers.fixed(degree));
  }
}
