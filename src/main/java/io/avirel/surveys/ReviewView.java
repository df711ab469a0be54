package io.avirel.surveys;

import io.avirel.calc.opinion.Comparison;
import io.avirel.calc.opinion.Judgements;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A participant's own answers, with the ranking that they give and the ones that conflict. */
public record ReviewView(
    Sitting sitting, List<Rank> ranking, List<Line> conflicts, List<Line> answers) {
  private static final int CONFLICTS_SHOWN = 3;

  public record Rank(String situation, double importance) {}

  /**
   * {@code second} is empty for a score, and {@code fitting} for an answer that is in no conflict.
   */
  public record Line(
      String path, String first, String second, String given, String fitting, int fittingStep) {}

  static ReviewView of(Sitting sitting) {
    Survey survey = sitting.survey();
    List<Line> answers =
        sitting.questions().stream().map(question -> line(sitting, question, null)).toList();
    if (!sitting.seat().person().compares() || sitting.obstacle().isPresent()) {
      return new ReviewView(sitting, List.of(), List.of(), answers);
    }
    Judgements judgements = sitting.sheet().judgements(survey);
    Comparison comparison = judgements.completed();
    List<Double> importance = comparison.importance();
    List<Rank> ranking =
        IntStream.range(0, importance.size())
            .mapToObj(index -> new Rank(survey.situation(index), importance.get(index)))
            .sorted(Comparator.comparingDouble(Rank::importance).reversed())
            .toList();
    List<Line> conflicts =
        comparison.consistencyRatio() <= Comparison.TOLERABLE_RATIO
            ? List.of()
            : judgements.conflicts(CONFLICTS_SHOWN).stream()
                .filter(
                    conflict ->
                        Scale.nearestStep(conflict.fitting())
                            != Scale.nearestStep(conflict.given()))
                .map(conflict -> line(sitting, Question.of(conflict.pair()), conflict.fitting()))
                .toList();
    return new ReviewView(sitting, ranking, conflicts, answers);
  }

  private static Line line(Sitting sitting, Question question, @Nullable Double fitting) {
    Survey survey = sitting.survey();
    return new Line(
        sitting.pathTo(question),
        survey.situation(question.first()),
        question.isScore() ? "" : survey.situation(question.second()),
        QuestionView.words(survey, question, sitting.sheet()),
        fitting == null ? "" : Scale.words(fitting),
        fitting == null ? 0 : Scale.nearestStep(fitting));
  }
}
