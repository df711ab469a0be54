package io.avirel.surveys.answering;

import io.avirel.calc.opinion.Comparison;
import io.avirel.calc.opinion.Judgements;
import io.avirel.surveys.ComparisonScale;
import io.avirel.surveys.Question;
import io.avirel.surveys.Survey;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A participant's own answers, with the ranking that they give and the ones that conflict. */
public record AnswerReviewView(
    AnsweringState answering,
    List<RankedSituation> ranking,
    List<ReviewedAnswer> conflicts,
    List<ReviewedAnswer> answers) {
  private static final int CONFLICTS_SHOWN = 3;

  public record RankedSituation(String situation, double importance) {}

  /**
   * {@code second} is empty for a score, and {@code fitting} for an answer that is in no conflict.
   */
  public record ReviewedAnswer(
      String path, String first, String second, String given, String fitting, int fittingStep) {}

  static AnswerReviewView of(AnsweringState answering) {
    Survey survey = answering.survey();
    List<ReviewedAnswer> answers =
        answering.questions().stream().map(question -> line(answering, question, null)).toList();
    if (!answering.participant().person().compares() || answering.obstacle().isPresent()) {
      return new AnswerReviewView(answering, List.of(), List.of(), answers);
    }
    Judgements judgements = answering.sheet().judgements(survey);
    Comparison comparison = judgements.completed();
    List<Double> importance = comparison.importance();
    List<RankedSituation> ranking =
        IntStream.range(0, importance.size())
            .mapToObj(index -> new RankedSituation(survey.situation(index), importance.get(index)))
            .sorted(Comparator.comparingDouble(RankedSituation::importance).reversed())
            .toList();
    List<ReviewedAnswer> conflicts =
        judgements.testedConsistency().orElse(0.0) <= Comparison.TOLERABLE_RATIO
            ? List.of()
            : judgements.conflicts(CONFLICTS_SHOWN).stream()
                .filter(
                    conflict ->
                        ComparisonScale.nearestStep(conflict.fitting())
                            != ComparisonScale.nearestStep(conflict.given()))
                .map(conflict -> line(answering, Question.of(conflict.pair()), conflict.fitting()))
                .toList();
    return new AnswerReviewView(answering, ranking, conflicts, answers);
  }

  private static ReviewedAnswer line(
      AnsweringState answering, Question question, @Nullable Double fitting) {
    Survey survey = answering.survey();
    return new ReviewedAnswer(
        answering.pathTo(question),
        survey.situation(question.first()),
        question.isScore() ? "" : survey.situation(question.second()),
        QuestionView.words(answering.round(), question, answering.sheet()),
        fitting == null ? "" : answering.round().wording().words(fitting),
        fitting == null ? 0 : ComparisonScale.nearestStep(fitting));
  }
}
