package io.avirel.surveys.answering;

import io.avirel.platform.text.Text;
import io.avirel.surveys.AnswerSheet;
import io.avirel.surveys.Question;
import io.avirel.surveys.Survey;
import io.avirel.surveys.SurveyRound;
import io.avirel.surveys.participants.ParticipantState;
import java.util.List;
import java.util.Optional;

/** One participant at their survey. */
public record AnsweringState(
    SurveyRound round, ParticipantState participant, List<Question> questions, AnswerSheet sheet) {
  public Survey survey() {
    return round.survey();
  }

  public int minutes() {
    return Question.minutesFor(questions);
  }

  public int answered() {
    return (int) questions.stream().filter(sheet::has).count();
  }

  public long pairs() {
    return questions.stream().filter(question -> !question.isScore()).count();
  }

  /** The address of a question's screen. */
  public String pathTo(Question question) {
    return participant.path() + "/" + (questions.indexOf(question) + 1);
  }

  /** The first question without an answer, or the review once all have one. */
  public String resumePath() {
    return questions.stream()
        .filter(question -> !sheet.has(question))
        .findFirst()
        .map(this::pathTo)
        .orElse(participant.path() + "/review");
  }

  /** Why these answers cannot be submitted, if so. */
  public Optional<String> obstacle() {
    if (answered() < questions.size()) {
      return Optional.of(Text.of("review_unanswered", questions.size() - answered()));
    }
    List<Integer> apart =
        participant.person().compares() ? sheet.judgements(survey()).unconnected() : List.of();
    if (!apart.isEmpty()) {
      return Optional.of(Text.of("review_unconnected", survey().situation(apart.get(0))));
    }
    return questions.stream().allMatch(question -> sheet.value(question).isEmpty())
        ? Optional.of(Text.of("review_noScores"))
        : Optional.empty();
  }
}
