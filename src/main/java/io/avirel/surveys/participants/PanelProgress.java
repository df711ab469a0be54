package io.avirel.surveys.participants;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.avirel.platform.mail.MailDelivery;
import io.avirel.platform.web.BrowserRequest;
import io.avirel.platform.web.Links;
import io.avirel.surveys.AnswerSheet;
import io.avirel.surveys.AnswerStore;
import io.avirel.surveys.SurveyRound;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How far each participant has got. */
@Singleton
public class PanelProgress {
  /** {@code link} is null if it no longer works or the reader may not have it. */
  public record ParticipantProgress(
      long id,
      @JsonUnwrapped Participant person,
      int answered,
      int questions,
      @Nullable Instant submittedAt,
      boolean revoked,
      @Nullable String link,
      @Nullable MailDelivery mail,
      int skipped,
      @Nullable String comment,
      @JsonUnwrapped AnswerTrail trail) {}

  @Inject ParticipantService participants;
  @Inject AnswerStore answers;
  @Inject InvitationMailer invitations;
  @Inject Links links;
  @Inject BrowserRequest browser;
  @Inject Clock clock;

  public List<ParticipantProgress> of(SurveyRound round) {
    List<ParticipantState> panel = participants.states(round.id());
    Map<Long, AnswerSheet> sheets = answers.in(round.id());
    Map<String, MailDelivery> mail = invitations.deliveries(panel);
    boolean showLinks = browser.canEdit() && !round.closed() && !round.expired(clock);
    return panel.stream()
        .map(
            participant ->
                new ParticipantProgress(
                    participant.id(),
                    participant.person(),
                    sheets.getOrDefault(participant.id(), AnswerSheet.BLANK).values().size(),
                    participant.person().questionsIn(round.survey()).size(),
                    participant.submittedAt(),
                    participant.secret() == null,
                    showLinks && participant.secret() != null
                        ? links.absolute(participant.path())
                        : null,
                    mail.get(participant.mailTopic()),
                    sheets.getOrDefault(participant.id(), AnswerSheet.BLANK).skipped(),
                    participant.comment(),
                    participant.trail()))
        .toList();
  }
}
