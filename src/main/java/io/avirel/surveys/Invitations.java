package io.avirel.surveys;

import io.avirel.database.Edit;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.mail.Delivery;
import io.avirel.mail.Outbox;
import io.avirel.text.Text;
import io.avirel.web.Links;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;

/** Mails participants their links, and reminds those who have not submitted. */
@ApplicationScoped
class Invitations {
  private static final int REMINDER_DAYS = 3;
  private static final Duration LEAST_GAP = Duration.ofHours(1);

  @Inject Surveys surveys;
  @Inject Participants participants;
  @Inject Outbox outbox;
  @Inject Links links;
  @Inject Clock clock;

  void invite(Seat seat) {
    mail(seat, "mail_invitation");
  }

  /** Returns how many were reminded; nobody is mailed twice within an hour. */
  @Edit
  int remind(long surveyId) {
    if (!outbox.enabled()) {
      throw Refusal.conflict(Text.of("survey_noMail"));
    } else if (surveys.lockOpen(surveyId).expired(clock)) {
      throw Refusal.conflict(Text.of("survey_expired"));
    }
    return remindUnlessMailedSince(surveyId, clock.instant().minus(LEAST_GAP));
  }

  /** Reminds once in the last days, whoever has had no mail in them. */
  @Scheduled(every = "1h", delayed = "1m")
  @Edit
  void remindNearDeadlines() {
    LocalDate today = LocalDate.now(clock);
    for (Stored<Survey> survey :
        surveys.openWithDeadlineBetween(today, today.plusDays(REMINDER_DAYS - 1))) {
      remindUnlessMailedSince(
          survey.id(),
          survey
              .data()
              .deadline()
              .minusDays(REMINDER_DAYS)
              .atStartOfDay(ZoneOffset.UTC)
              .toInstant());
    }
  }

  Map<String, Delivery> deliveries(List<Seat> seats) {
    return outbox.latest(seats.stream().map(Seat::mailTopic).toList());
  }

  private int remindUnlessMailedSince(long surveyId, Instant since) {
    List<Seat> seats = participants.seats(surveyId);
    Map<String, Delivery> mailed = deliveries(seats);
    int reminded = 0;
    for (Seat seat : seats) {
      Delivery last = mailed.get(seat.mailTopic());
      if (seat.submittedAt() == null
          && seat.secret() != null
          && seat.person().email() != null
          && seat.person().exclusion() == null
          && (last == null || last.queuedAt().isBefore(since))) {
        mail(seat, "mail_reminder");
        reminded++;
      }
    }
    return reminded;
  }

  private void mail(Seat seat, String key) {
    surveys.languageOf(seat.person().surveyId()).run(() -> write(seat, key));
  }

  private void write(Seat seat, String key) {
    Survey survey = surveys.get(seat.person().surveyId()).data();
    String title = surveys.title(survey);
    outbox.queue(
        seat.mailTopic(),
        seat.person().email(),
        Text.of(key, title),
        Text.of(
            key + "_body",
            seat.person().name(),
            title,
            Question.minutesFor(seat.person().questionsIn(survey)),
            survey.deadline().toString(),
            links.absolute(seat.path())));
  }
}
