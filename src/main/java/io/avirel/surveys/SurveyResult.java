package io.avirel.surveys;

import io.avirel.calc.opinion.Comparison;
import io.avirel.calc.opinion.FuzzyNumber;
import io.avirel.calc.opinion.Panel;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a survey's answers give, with the parameters that they were counted by.
 *
 * @param term the level, counted from 1
 * @param consensus null with one expert
 * @param spread the max–min mean of the respondents' own degrees, over the terms 1, 2, 3 …
 * @param decisive those without whom the level would be another
 */
public record SurveyResult(
    List<String> terms,
    int threshold,
    List<SituationLine> situations,
    List<Double> degrees,
    int term,
    double degree,
    double consistencyRatio,
    @Nullable Double consensus,
    List<ExpertLine> experts,
    List<Panel.Disagreement> disagreements,
    List<RespondentLine> respondents,
    List<FuzzyNumber.Point> spread,
    List<Influence> decisive) {
  private static final double CONVINCING_DEGREE = 0.5;
  private static final double TOP_FIFTH = 0.8;

  /** {@code position} is the paper's U, and {@code memberships} its μ for each term. */
  public record SituationLine(
      String text,
      double importance,
      double weight,
      double membership,
      double eigenWeight,
      int maxScore,
      double meanScore,
      double lowestScore,
      double highestScore,
      double position,
      List<Double> memberships) {}

  public record ExpertLine(String name, double weight, double consistencyRatio) {
    public boolean inconsistent() {
      return consistencyRatio > Comparison.TOLERABLE_RATIO;
    }
  }

  /** The level of one respondent's own scores. */
  public record RespondentLine(String name, String level, double degree) {}

  /** {@code levelWithout} is null if there would be no result at all. */
  public record Influence(String name, @Nullable String levelWithout, boolean changesOutcome) {}

  public String level() {
    return terms.get(term - 1);
  }

  public boolean supports() {
    return term >= threshold;
  }

  /** The ways in which the max–min rule may mislead here. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (degree < CONVINCING_DEGREE) {
      warnings.add(Text.of("warning_weakDegree", Numbers.fixed(degree)));
    }
    for (SituationLine situation : situations) {
      if (!supports() && situation.meanScore() >= TOP_FIFTH * situation.maxScore() - 1e-12) {
        warnings.add(
            Text.of(
                "warning_hiddenSituation",
                situation.text(),
                Numbers.general(situation.meanScore()),
                situation.maxScore()));
      }
    }
    return warnings;
  }
}
