package io.avirel.surveys;

import io.avirel.calc.opinion.FuzzyNumber;
import io.avirel.calc.opinion.Panel;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
  private static final int SMALLEST_PANEL = 3;
  private static final double TIE = 1e-12;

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
      List<Double> memberships) {
    SituationLine forReader() {
      return new SituationLine(
          BuiltInWording.forReader(text),
          importance,
          weight,
          membership,
          eigenWeight,
          maxScore,
          meanScore,
          lowestScore,
          highestScore,
          position,
          memberships);
    }
  }

  public record ExpertLine(String name, double weight, double consistencyRatio) {}

  /** The level of one respondent's own scores. */
  public record RespondentLine(String name, String level, double degree) {
    RespondentLine forReader() {
      return new RespondentLine(name, BuiltInWording.forReader(level), degree);
    }
  }

  /** {@code levelWithout} is null if there would be no result at all. */
  public record Influence(String name, @Nullable String levelWithout, boolean changesOutcome) {
    Influence forReader() {
      return new Influence(
          name,
          levelWithout == null ? null : BuiltInWording.forReader(levelWithout),
          changesOutcome);
    }
  }

  public String level() {
    return terms.get(term - 1);
  }

  public boolean supports() {
    return term >= threshold;
  }

  public double largestImportance() {
    return situations.stream().mapToDouble(SituationLine::importance).max().orElseThrow();
  }

  /** How many respondents' own scores reach the threshold. */
  public long respondentsInFavour() {
    return respondents.stream().filter(one -> terms.indexOf(one.level()) + 1 >= threshold).count();
  }

  /** Whether a third or more stand on each side of the threshold. */
  private boolean respondentsAreSplit() {
    return 3 * Math.min(respondentsInFavour(), respondents.size() - respondentsInFavour())
        >= Math.max(1, respondents.size());
  }

  /** Whether the outcome would be another, or none, without some one person. */
  public boolean restsOnOnePerson() {
    return decisive.stream()
        .anyMatch(person -> person.changesOutcome() || person.levelWithout() == null);
  }

  /** With the built-in situations and terms in the reader's language. */
  public SurveyResult forReader() {
    return new SurveyResult(
        terms.stream().map(BuiltInWording::forReader).toList(),
        threshold,
        situations.stream().map(SituationLine::forReader).toList(),
        degrees,
        term,
        degree,
        consistencyRatio,
        consensus,
        experts,
        disagreements,
        respondents.stream().map(RespondentLine::forReader).toList(),
        spread,
        decisive.stream().map(Influence::forReader).toList());
  }

  /** Names the situation that rules out the best term on the other side of the threshold. */
  public String decidedBy() {
    int rival =
        (supports()
                ? IntStream.range(0, threshold - 1)
                : IntStream.range(threshold - 1, terms.size()))
            .boxed()
            .max(Comparator.comparingDouble(degrees::get))
            .orElseThrow();
    double fit = degrees.get(rival);
    if (situations.stream().mapToDouble(SituationLine::position).distinct().count() == 1) {
      return Text.of("result_decidedByAll", level());
    }
    List<SituationLine> deciding =
        situations.stream().filter(line -> line.memberships().get(rival) <= fit + TIE).toList();
    SituationLine first = deciding.get(0);
    return Text.of(
            supports() ? "result_decidedFor" : "result_decidedAgainst",
            first.text(),
            Numbers.general(first.meanScore()),
            first.maxScore(),
            terms.get(rival),
            Numbers.fixed(fit),
            level(),
            Numbers.fixed(degree))
        + (deciding.size() > 1
            ? " " + Text.of("result_decidedWithOthers", deciding.size() - 1)
            : "");
  }

  /** The ways in which a small panel or the max–min rule may mislead here. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (Math.min(experts.size(), respondents.size()) < SMALLEST_PANEL) {
      warnings.add(
          Text.of("warning_smallPanel", experts.size(), respondents.size(), SMALLEST_PANEL));
    }
    if (respondentsAreSplit()) {
      warnings.add(Text.of("warning_split", respondentsInFavour(), respondents.size()));
    }
    if (supports()
        && situations.stream().allMatch(line -> line.meanScore() < line.maxScore() / 2.0)) {
      warnings.add(Text.of("warning_lowScores"));
    }
    if (degree < CONVINCING_DEGREE) {
      warnings.add(Text.of("warning_weakDegree", Numbers.fixed(degree)));
    }
    for (SituationLine situation : situations) {
      if (!supports() && situation.meanScore() >= TOP_FIFTH * situation.maxScore() - TIE) {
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
