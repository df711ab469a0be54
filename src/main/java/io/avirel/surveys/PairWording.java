package io.avirel.surveys;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.platform.text.Text;

/** The question that a survey asks about each pair, and the words of its scale. */
public enum PairWording {
  /** Which situation says more strongly that the class is reached. Kept where it was answered. */
  EVIDENCE,
  /** Which situation is the more dangerous, as the paper asks. */
  DANGER;

  public String question(SituationClass asked) {
    return this == DANGER
        ? Text.of("answer_dangerQuestion")
        : Text.of("answer_pairQuestion", Text.of("survey_leadsTo_" + asked));
  }

  /** The value with the situations called A and B, as in "A, clearly more". */
  public String words(double value) {
    int step = ComparisonScale.nearestStep(value);
    String strength = Text.of((this == DANGER ? "danger_" : "scale_") + Math.abs(step));
    return step == 0 ? strength : Text.of(step > 0 ? "scale_first" : "scale_second", strength);
  }
}
