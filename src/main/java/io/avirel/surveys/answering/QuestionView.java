package io.avirel.surveys.answering;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.surveys.AnswerSheet;
import io.avirel.surveys.ComparisonScale;
import io.avirel.surveys.Question;
import io.avirel.surveys.Survey;
import io.avirel.surveys.SurveyRound;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A question's screen. Nothing in it comes from another person's answers in the open round. */
public record QuestionView(
    AnsweringState answering,
    Question question,
    int number,
    String first,
    String second,
    List<AnswerOption> choices,
    List<AnswerOption> finerChoices,
    AnswerOption skip,
    @Nullable String ownEarlier) {
  static final String SKIP = "skip";

  /** The words for a score run from 0 to this, whatever its top. */
  private static final int SCORE_WORDS = 5;

  /** A button. {@code earlier} counts who chose it in the round before. */
  public record AnswerOption(
      String value, String label, String style, boolean chosen, long earlier) {}

  static QuestionView of(
      AnsweringState answering,
      Question question,
      Collection<AnswerSheet> earlierPanel,
      AnswerSheet ownEarlier) {
    Survey survey = answering.survey();
    int maxScore = survey.situations().get(question.first()).maxScore();
    Function<AnswerSheet, String> choiceIn =
        sheet ->
            !sheet.has(question)
                ? ""
                : sheet
                    .value(question)
                    .map(
                        value ->
                            question.isScore()
                                ? value.intValue()
                                : ComparisonScale.nearestStep(value))
                    .map(String::valueOf)
                    .orElse(SKIP);
    Map<String, Long> earlier = earlierPanel.stream().collect(groupingBy(choiceIn, counting()));
    String chosen = choiceIn.apply(answering.sheet());
    List<AnswerOption> choices = new ArrayList<>();
    List<AnswerOption> finer = new ArrayList<>();
    IntStream steps =
        question.isScore()
            ? IntStream.rangeClosed(0, maxScore)
            : IntStream.iterate(
                ComparisonScale.STRONGEST_STEP,
                step -> step >= -ComparisonScale.STRONGEST_STEP,
                step -> step - 1);
    steps.forEach(
        step -> {
          String value = Integer.toString(step);
          AnswerOption choice =
              new AnswerOption(
                  value,
                  question.isScore()
                      ? scoreLabel(step, maxScore)
                      : answering.round().wording().words(ComparisonScale.value(step)),
                  question.isScore() ? "score" : side(step),
                  value.equals(chosen),
                  earlier.getOrDefault(value, 0L));
          // The in-between steps are shown only if somebody has already chosen one.
          boolean hidden =
              !question.isScore() && step % 2 != 0 && !choice.chosen() && choice.earlier() == 0;
          (hidden ? finer : choices).add(choice);
        });
    return new QuestionView(
        answering,
        question,
        answering.questions().indexOf(question) + 1,
        survey.situation(question.first()),
        survey.situation(question.second()),
        choices,
        finer,
        new AnswerOption(
            SKIP,
            Text.of("answer_skip"),
            "skip",
            chosen.equals(SKIP),
            earlier.getOrDefault(SKIP, 0L)),
        ownEarlier.has(question) ? words(answering.round(), question, ownEarlier) : null);
  }

  /** The sheet's answer to a question, as its button reads. */
  public static String words(SurveyRound round, Question question, AnswerSheet sheet) {
    if (!sheet.has(question)) {
      return Text.of("answer_none");
    }
    return sheet
        .value(question)
        .map(
            value ->
                question.isScore()
                    ? Text.of(
                        "answer_scoreOf",
                        value.intValue(),
                        round.survey().situations().get(question.first()).maxScore())
                    : round.wording().words(value))
        .orElse(Text.of("answer_skip"));
  }

  /** The value that a button's choice stands for; null for "cannot judge". */
  static @Nullable Double valueOf(Question question, String choice) {
    if (choice.equals(SKIP)) {
      return null;
    } else if (!choice.matches("-?\\d{1,2}")) {
      throw RefusedException.invalid("value", Text.of("invalid_answer"));
    }
    return question.isScore()
        ? Integer.parseInt(choice)
        : ComparisonScale.value(Integer.parseInt(choice));
  }

  public String prompt() {
    return question.isScore()
        ? Text.of("answer_scoreQuestion")
        : answering.round().wording().question(answering.survey().severity());
  }

  public String backPath() {
    return answering.path() + "/" + (number == 1 ? "about" : number - 1);
  }

  /** Where to go without changing the answer; empty while there is none. */
  public String onwardPath() {
    if (!answering.sheet().has(question) && !answering.preview()) {
      return "";
    } else if (number < answering.questions().size()) {
      return answering.pathTo(answering.questions().get(number));
    }
    return answering.preview() ? "/surveys/" + answering.round().id() : answering.resumePath();
  }

  private static String side(int step) {
    return (step > 0 ? "first" : step < 0 ? "second" : "equal")
        + " strength-"
        + (Math.abs(step) + 1) / 2;
  }

  private static String scoreLabel(int score, int maxScore) {
    long step =
        Math.max(1, Math.min(SCORE_WORDS - 1, Math.round((double) SCORE_WORDS * score / maxScore)));
    return Text.of(
        "answer_score" + (score == 0 ? "None" : score == maxScore ? "Full" : step), score);
  }
}
