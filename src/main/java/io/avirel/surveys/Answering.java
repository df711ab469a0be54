package io.avirel.surveys;

import io.avirel.calc.opinion.Judgements;
import io.avirel.database.Refusal;
import io.avirel.database.Validation;
import io.avirel.text.Text;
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
public class Answering {
  /** One answer; {@code value} is null for "cannot judge". */
  public record Answer(@NotNull Integer first, @NotNull Integer second, @Nullable Double value) {}

  /** Answers to the questions of one {@code edition}, and whether to submit with them. */
  public record Batch(
      @NotNull String edition,
      @NotNull @Size(max = 120) List<@NotNull @Valid Answer> answers,
      boolean submit) {}

  @Inject Answers answers;
  @Inject Validation validation;
  @Inject Surveys surveys;
  @Inject Participants participants;
  @Inject Clock clock;

  /** Refuses politely if the link no longer works. */
  @Transactional
  public Sitting open(String secret) {
    return stateOf(lock(secret));
  }

  /** A submitted sheet can still be changed, but not into one that could not be submitted. */
  @Transactional
  public Sitting save(String secret, Batch batch) {
    Seat seat = lock(secret);
    Sitting before = stateOf(seat);
    if (!validation.check(batch).edition().equals(before.survey().edition())) {
      throw Refusal.conflict(Text.of("answer_questionsChanged"));
    }
    for (Answer answer : batch.answers()) {
      Question question = new Question(answer.first(), answer.second());
      if (!before.questions().contains(question)
          || !isOnScale(before.survey(), question, answer.value())) {
        throw Refusal.invalid("value", Text.of("invalid_answer"));
      }
      answers.save(seat.id(), question, Optional.ofNullable(answer.value()));
    }
    if (batch.submit()) {
      participants.markSubmitted(seat.id(), clock.instant().truncatedTo(ChronoUnit.SECONDS));
    }
    Sitting after = stateOf(participants.seat(seat.id()));
    if (after.seat().submittedAt() != null && after.obstacle().isPresent()) {
      throw Refusal.invalid(Refusal.WHOLE_RECORD, after.obstacle().get());
    }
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

  private Seat lock(String secret) {
    return participants.lockByLink(secret).orElseThrow(() -> gone(Text.of("link_unknown")));
  }

  private Sitting stateOf(Seat seat) {
    Round round = surveys.round(seat.person().surveyId());
    if (round.closed()) {
      throw gone(Text.of("link_closed"));
    } else if (round.expired(clock)) {
      throw gone(Text.of("link_expired", round.survey().deadline().toString()));
    }
    return new Sitting(
        round, seat, seat.person().questionsIn(round.survey()), answers.of(seat.id()));
  }

  private static Refusal gone(String why) {
    return Refusal.of(Refusal.Kind.GONE, Refusal.WHOLE_RECORD, why);
  }
}
