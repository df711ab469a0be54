package io.avirel.surveys.answering;

import io.avirel.calc.opinion.Judgements;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.InputValidator;
import io.avirel.platform.validation.RefusedException;
import io.avirel.surveys.AnswerStore;
import io.avirel.surveys.Question;
import io.avirel.surveys.Survey;
import io.avirel.surveys.SurveyRound;
import io.avirel.surveys.SurveyService;
import io.avirel.surveys.participants.ParticipantService;
import io.avirel.surveys.participants.ParticipantState;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a personal link can do. Answers do not queue behind the edit lock: they share a lock on
 * their survey, which closing it or changing it takes alone.
 */
@Singleton
public class AnswerService {
  /** One answer; {@code value} is null for "cannot judge". */
  public record GivenAnswer(
      @NotNull Integer first, @NotNull Integer second, @Nullable Double value) {}

  /**
   * Answers to the questions of one {@code edition}, and whether to submit with them. A null {@code
   * comment} leaves the stored one.
   */
  public record AnswerBatch(
      @NotNull String edition,
      @NotNull @Size(max = 120) List<@NotNull @Valid GivenAnswer> answers,
      boolean submit,
      @Nullable @Size(max = 2_000) String comment) {}

  @Inject AnswerStore answers;
  @Inject InputValidator validator;
  @Inject SurveyService surveys;
  @Inject ParticipantService participants;
  @Inject AnswerRecorder recorder;
  @Inject Clock clock;

  /** Refuses politely if the link no longer works. */
  @Transactional
  public AnsweringState open(String secret) {
    return stateOf(lock(secret));
  }

  /** A submitted sheet can still be changed, but not into one that could not be submitted. */
  @Transactional
  public AnsweringState save(String secret, AnswerBatch batch) {
    ParticipantState participant = lock(secret);
    AnsweringState before = stateOf(participant);
    if (!validator.check(batch).edition().equals(before.survey().edition())) {
      throw RefusedException.conflict(Text.of("answer_questionsChanged"));
    }
    for (GivenAnswer answer : batch.answers()) {
      Question question = new Question(answer.first(), answer.second());
      if (!before.questions().contains(question)
          || !isOnScale(before.survey(), question, answer.value())) {
        throw RefusedException.invalid("value", Text.of("invalid_answer"));
      }
      answers.save(participant.id(), question, Optional.ofNullable(answer.value()));
    }
    if (batch.comment() != null) {
      participants.keepComment(
          participant.id(), batch.comment().isBlank() ? null : batch.comment().strip());
    }
    if (batch.submit()) {
      participants.markSubmitted(participant.id(), clock.instant().truncatedTo(ChronoUnit.SECONDS));
    }
    AnsweringState after = stateOf(participants.state(participant.id()));
    if (after.participant().submittedAt() != null && after.obstacle().isPresent()) {
      throw RefusedException.invalid(RefusedException.WHOLE_RECORD, after.obstacle().get());
    }
    recorder.record(before, after);
    return after;
  }

  private static boolean isOnScale(Survey survey, Question question, @Nullable Double value) {
    if (value == null) {
      return true;
    }
    return question.isScore()
        ? value >= 0
            && value <= survey.situations().get(question.first()).maxScore()
            && value == Math.rint(value)
        : value >= Judgements.WEAKEST && value <= Judgements.STRONGEST;
  }

  private ParticipantState lock(String secret) {
    return participants.lockByLink(secret).orElseThrow(() -> gone(Text.of("link_unknown")));
  }

  private AnsweringState stateOf(ParticipantState participant) {
    SurveyRound round = surveys.round(participant.person().surveyId());
    if (round.closed()) {
      throw gone(Text.of("link_closed"));
    } else if (round.expired(clock)) {
      throw gone(Text.of("link_expired", round.survey().deadline().toString()));
    }
    return new AnsweringState(
        round,
        participant,
        participant.person().questionsIn(round.survey()),
        answers.of(participant.id()),
        false);
  }

  private static RefusedException gone(String why) {
    return RefusedException.of(RefusedException.Reason.GONE, RefusedException.WHOLE_RECORD, why);
  }
}
