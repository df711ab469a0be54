package io.avirel.surveys.answering;

import io.avirel.platform.history.CurrentActor;
import io.avirel.platform.history.History;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.surveys.Question;
import io.avirel.surveys.SurveyService;
import io.avirel.surveys.participants.AnswerTrail;
import io.avirel.surveys.participants.ParticipantService;
import io.avirel.surveys.participants.ParticipantState;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes each submission, each change after it, and all that is saved from a staff login into the
 * survey's history.
 */
@Singleton
class AnswerRecorder {
  /** The history is permanent, so a link must not be able to fill it. */
  private static final int MAX_CHANGES = 1_000;

  @Inject ParticipantService participants;
  @Inject SurveyService surveys;
  @Inject History history;
  @Inject CurrentActor actor;
  @Inject Clock clock;

  void record(AnsweringState before, AnsweringState after) {
    String staffLogin = actor.login().orElse(null);
    ParticipantState participant = before.participant();
    boolean wasSubmitted = participant.submittedAt() != null;
    boolean submits = !wasSubmitted && after.participant().submittedAt() != null;
    List<Question> changed =
        before.questions().stream()
            .filter(
                question ->
                    !Objects.equals(
                        before.sheet().values().get(question),
                        after.sheet().values().get(question)))
            .toList();
    int changes =
        changed.size()
            + (Objects.equals(participant.comment(), after.participant().comment()) ? 0 : 1);
    boolean itemised = changes > 0 && (wasSubmitted || staffLogin != null);
    if (!submits && !itemised) {
      return;
    }

    AnswerTrail trail =
        wasSubmitted
            ? participant.trail().changed(changes, clock.instant().truncatedTo(ChronoUnit.SECONDS))
            : participant.trail();
    if (trail.changes() > MAX_CHANGES) {
      throw RefusedException.conflict(Text.of("answer_tooManyChanges", MAX_CHANGES));
    }
    participants.keepTrail(
        participant.id(), staffLogin == null ? trail : trail.savedBy(staffLogin));
    surveys
        .languageOf(before.round().id())
        .run(
            () -> {
              HistorySnapshot was = snapshot(before, itemised ? changed : List.of());
              HistorySnapshot is = snapshot(after, itemised ? changed : List.of());
              actor.during(
                  staffLogin == null
                      ? Text.of("history_byLink", participant.person().name())
                      : staffLogin,
                  () ->
                      history.changed(
                          was, staffLogin == null ? is : is.with("staffLogin", staffLogin)));
            });
  }

  private static HistorySnapshot snapshot(AnsweringState state, List<Question> questions) {
    ParticipantState participant = state.participant();
    return HistorySnapshot.of(
            SurveyService.subject(state.round().id()),
            "participant",
            participant.person().name(),
            Map.of())
        .with("submitted", participant.submittedAt() != null)
        .with("comment", participant.comment())
        .with("answers", questions.stream().map(question -> inWords(state, question)).toList());
  }

  private static String inWords(AnsweringState state, Question question) {
    String given = QuestionView.words(state.round(), question, state.sheet());
    String first = state.survey().situation(question.first());
    return question.isScore()
        ? Text.of("history_score", first, given)
        : Text.of("history_pair", first, state.survey().situation(question.second()), given);
  }
}
