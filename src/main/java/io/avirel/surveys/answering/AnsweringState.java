package io.avirel.surveys.answering;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.surveys.AnswerSheet;
import io.avirel.surveys.Question;
import io.avirel.surveys.Survey;
import io.avirel.surveys.SurveyRound;
import io.avirel.surveys.participants.AnswerTrail;
import io.avirel.surveys.participants.Participant;
import io.avirel.surveys.participants.ParticipantState;
import java.util.List;
import java.util.Optional;

/** One participant at their survey, or with {@code preview} a member of staff who only looks. */
public record AnsweringState(
    SurveyRound round,
    ParticipantState participant,
    List<Question> questions,
    AnswerSheet sheet,
    boolean preview) {

  static AnsweringState previewOf(SurveyRound round) {
    Participant reader =
        Participant.named(round.id(), Text.of("participant"), Participant.PanelRole.BOTH);
    return new AnsweringState(
        round,
        new ParticipantState(0, reader, null, null, null, null, AnswerTrail.NONE),
        reader.questionsIn(round.survey()),
        AnswerSheet.BLANK,
        true);
  }

  public String path() {
    return preview ? "/surveys/" + round.id() + "/preview" : participant.path();
  }

  /** The question with this number, counted from 1. */
  Question question(int number) {
    if (number < 1 || number > questions.size()) {
      throw RefusedException.notFound();
    }
    return questions.get(number - 1);
  }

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
    return path() + "/" + (questions.indexOf(question) + 1);
  }

  /** The first question without an answer, or the review once all have one. */
  public String resumePath() {
    return questions.stream()
        .filter(question -> !sheet.has(question))
        .findFirst()
        .map(this::pathTo)
        .orElse(path() + "/review");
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
