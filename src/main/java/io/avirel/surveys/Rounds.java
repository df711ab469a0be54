package io.avirel.surveys;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.indicators.SituationClass;
import io.avirel.database.Edit;
import io.avirel.database.Refusal;
import io.avirel.mail.Outbox;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A survey's course: counting it, closing it, and asking its panel again. */
@Singleton
public class Rounds {
  /** The result so far, or else what it still lacks. */
  public record Count(@Nullable SurveyResult result, @Nullable String lack) {}

  @Inject Surveys surveys;
  @Inject Participants participants;
  @Inject Answers answers;
  @Inject Outbox outbox;

  public Count count(Round round) {
    if (round.closed()) {
      return new Count(round.result(), null);
    }
    Tally tally = Tally.of(round.survey(), ballots(round.id()));
    return tally
        .lack()
        .map(lack -> new Count(null, lack))
        .orElseGet(() -> new Count(tally.result(), null));
  }

  List<Ballot> ballots(long surveyId) {
    List<Seat> seats = participants.seats(surveyId);
    Map<Long, AnswerSheet> sheets = answers.in(surveyId);
    return seats.stream()
        .filter(Seat::counts)
        .map(seat -> new Ballot(seat.person(), sheets.getOrDefault(seat.id(), AnswerSheet.BLANK)))
        .toList();
  }

  @Edit
  public Round close(long id) {
    Count count = count(surveys.lockOpen(id));
    if (count.result() == null) {
      throw Refusal.conflict(requireNonNull(count.lack()));
    }
    surveys.fix(id, count.result());
    participants.seats(id).forEach(seat -> outbox.withdraw(seat.mailTopic()));
    return surveys.round(id);
  }

  /** The same questions to the same panel, who now see the earlier answers without names. */
  @Edit
  public Round askAgain(long id) {
    Round earlier = surveys.round(id);
    if (!earlier.closed()) {
      throw Refusal.conflict(Text.of("survey_closeFirst"));
    }
    long next = follow(earlier, earlier.survey().severity(), earlier.survey().situations());
    surveys.markAsFollowing(next, earlier);
    panelOf(earlier).forEach(seat -> participants.markAsFollowing(invite(seat, next), seat));
    return surveys.round(next);
  }

  /** The next worse class's template to the same panel. */
  @Edit
  public Round askWorse(long id) {
    Round earlier = surveys.round(id);
    SituationClass worse = earlier.nextClass();
    if (worse == null) {
      throw Refusal.conflict(Text.of("survey_noWorse"));
    }
    long next = follow(earlier, worse, Survey.templateFor(worse));
    panelOf(earlier).forEach(seat -> invite(seat, next));
    return surveys.round(next);
  }

  private long follow(Round earlier, SituationClass severity, List<Survey.Situation> situations) {
    Survey survey = earlier.survey();
    return surveys
        .create(
            new Survey(
                survey.failureId(),
                severity,
                survey.introduction(),
                situations,
                survey.terms(),
                survey.threshold(),
                surveys.usualDeadline()))
        .id();
  }

  /** A revoked link is not quietly given back. */
  private List<Seat> panelOf(Round round) {
    return participants.seats(round.id()).stream().filter(seat -> seat.secret() != null).toList();
  }

  private long invite(Seat seat, long surveyId) {
    Participant person = seat.person();
    return participants
        .create(
            new Participant(
                surveyId, person.name(), person.email(), person.part(), person.weight(), null))
        .id();
  }
}
