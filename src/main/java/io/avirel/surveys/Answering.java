package io.avirel.surveys;

import io.avirel.calc.opinion.Judgements;
import io.avirel.database.Queries;
import io.avirel.database.Refusal;
import io.avirel.database.Validation;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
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
  @Inject EntityManager entities;
  @Inject Clock clock;

  /** Refuses politely if the link no longer works. */
  @Transactional
  public Sitting open(String secret) {
    return sitting(lock(secret));
  }

  /** A submitted sheet can still be changed, but not into one that could not be submitted. */
  @Transactional
  public Sitting save(String secret, Batch batch) {
    ParticipantRow row = lock(secret);
    Sitting before = sitting(row);
    if (!validation.check(batch).edition().equals(before.survey().edition())) {
      throw Refusal.conflict(Text.of("answer_questionsChanged"));
    }
    for (Answer answer : batch.answers()) {
      Question question = new Question(answer.first(), answer.second());
      if (!before.questions().contains(question)
          || !isOnScale(before.survey(), question, answer.value())) {
        throw Refusal.invalid("value", Text.of("invalid_answer"));
      }
      answers.save(row.id(), question, Optional.ofNullable(answer.value()));
    }
    if (batch.submit()) {
      row.submit(clock.instant().truncatedTo(ChronoUnit.SECONDS));
    }
    Sitting after = sitting(row);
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

  /** The survey first and then the participant, as edits do. */
  private ParticipantRow lock(String secret) {
    String known = secret.matches("[\\w-]{32}") ? secret : "";
    Queries.rows(
        entities,
        "select s.id, p.id as seat from survey s join participant p on p.survey_id = s.id where p.secret = ?1 for share of s",
        known);
    return ParticipantRow.<ParticipantRow>find("secret", known)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .<ParticipantRow>firstResultOptional()
        .orElseThrow(() -> gone(Text.of("link_unknown")));
  }

  private Sitting sitting(ParticipantRow row) {
    Round round = entities.find(SurveyRow.class, row.data().surveyId()).round();
    if (round.closed()) {
      throw gone(Text.of("link_closed"));
    } else if (round.expired(clock)) {
      throw gone(Text.of("link_expired", round.survey().deadline().toString()));
    }
    return new Sitting(
        round, row.seat(), Question.allFor(round.survey(), row.data()), answers.of(row.id()));
  }

  private static Refusal gone(String why) {
    return Refusal.of(Refusal.Kind.GONE, Refusal.WHOLE_RECORD, why);
  }
}
