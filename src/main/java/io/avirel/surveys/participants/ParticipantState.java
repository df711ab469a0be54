package io.avirel.surveys.participants;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A participant with their state.
 *
 * @param secret the end of their link; null while that is revoked
 * @param earlierId the same person in the round before
 */
public record ParticipantState(
    long id,
    Participant person,
    @Nullable String secret,
    @Nullable Long earlierId,
    @Nullable Instant submittedAt,
    @Nullable String comment,
    AnswerTrail trail) {
  /** Whether the answers enter the result. */
  public boolean counts() {
    return submittedAt != null && person.exclusion() == null;
  }

  public String path() {
    return "/s/" + secret;
  }

  public String mailTopic() {
    return "participant:" + id;
  }
}
