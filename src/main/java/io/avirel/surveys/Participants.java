package io.avirel.surveys;

import io.avirel.audit.Deleting;
import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.calc.opinion.Panel;
import io.avirel.database.Edit;
import io.avirel.database.Queries;
import io.avirel.database.Refusal;
import io.avirel.database.Secrets;
import io.avirel.database.Stored;
import io.avirel.mail.Outbox;
import io.avirel.text.Text;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The register of participants and their personal links. */
@Singleton
public class Participants extends Register<Participant, ParticipantRow> {
  @Inject Surveys surveys;
  @Inject Answers answers;
  @Inject Invitations invitations;
  @Inject Outbox outbox;

  Participants() {
    super(ParticipantRow.class, ParticipantRow::new);
  }

  public Seat seat(long id) {
    return row(id).seat();
  }

  List<Seat> seats(long surveyId) {
    return ParticipantRow.<ParticipantRow>list("data.surveyId = ?1 order by id", surveyId).stream()
        .map(ParticipantRow::seat)
        .toList();
  }

  /**
   * Whoever has this link, locked until the transaction ends. Their survey cannot be closed or
   * changed meanwhile.
   */
  public Optional<Seat> lockByLink(String secret) {
    if (!secret.matches("[\\w-]{32}")) {
      return Optional.empty();
    }
    // The survey before the participant, as edits lock them, so that the two cannot deadlock.
    Queries.bind(
            entities.createNativeQuery(
                "select s.id from survey s join participant p on p.survey_id = s.id where p.secret = ?1 for share of s"),
            secret)
        .getResultList();
    return ParticipantRow.<ParticipantRow>find("secret", secret)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .<ParticipantRow>firstResultOptional()
        .map(ParticipantRow::seat);
  }

  /** Keeps the time of the first submission. */
  public void markSubmitted(long id, Instant now) {
    row(id).submit(now);
  }

  /** Invites all of them or none. */
  @Edit
  void inviteAll(List<Participant> people) {
    people.forEach(this::create);
  }

  @Edit
  @Override
  public Stored<Participant> create(Participant person) {
    Stored<Participant> created = super.create(person);
    invitations.invite(seat(created.id()));
    return created;
  }

  @Edit
  public void revoke(long id) {
    replaceLink(id, null, "participant_linkRevoked");
  }

  /** Gives a new link in place of the old one. The answers stay. */
  @Edit
  public void reissue(long id) {
    replaceLink(id, Secrets.generate(), "participant_linkReissued");
    invitations.invite(seat(id));
  }

  void markAsFollowing(long id, Seat earlier) {
    row(id).follow(earlier.id());
  }

  private void replaceLink(long id, @Nullable String secret, String eventKey) {
    surveys.lockOpen(get(id).data().surveyId());
    row(id).keepSecret(secret);
    outbox.withdraw(seat(id).mailTopic());
    Snapshot person = snapshot(get(id));
    history.changed(person, person.with("link", Text.of(eventKey)));
  }

  void protectAnswers(@Observes Deleting deleting) {
    if (deleting.data() instanceof Participant person) {
      surveys.lockOpen(person.surveyId());
      if (!answers.of(deleting.id()).isEmpty()) {
        throw Refusal.conflict(Text.of("participant_hasAnswered"));
      }
      outbox.withdraw(seat(deleting.id()).mailTopic());
    }
  }

  @Override
  protected void check(Participant person, @Nullable Stored<Participant> current) {
    if (current != null && !current.data().surveyId().equals(person.surveyId())) {
      throw Refusal.invalid("surveyId", Text.of("invalid_fixed"));
    }
    surveys.lockOpen(surveys.referencedBy("surveyId", person.surveyId()).id());
    requireRoom(current, Panel.MAX_EXPERTS, "data.surveyId = ?1", person.surveyId());
    requireUnique(
        "name",
        current,
        "data.surveyId = ?1 and lower(data.name) = lower(?2)",
        person.surveyId(),
        person.name());
    if (person.exclusion() != null && person.exclusion().isBlank()) {
      throw Refusal.invalid("exclusion", Text.of("invalid_required"));
    }
    if (current != null
        && current.data().part() != person.part()
        && !answers.of(current.id()).isEmpty()) {
      throw Refusal.invalid("part", Text.of("participant_hasAnswered"));
    }
  }

  @Override
  protected Snapshot snapshot(Stored<Participant> stored) {
    Participant person = stored.data();
    return Snapshot.of(Surveys.subject(person.surveyId()), "participant", person.name(), person)
        .without("surveyId");
  }
}
