package io.avirel.surveys.participants;

import jakarta.persistence.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What happened to one person's answers beside giving them.
 *
 * @param changes how many answers or comments were changed after submission, the last at {@code
 *     changedAt}
 * @param staffLogin the account from which something was last saved; null if none was
 */
@Embeddable
public record AnswerTrail(int changes, @Nullable Instant changedAt, @Nullable String staffLogin) {
  public static final AnswerTrail NONE = new AnswerTrail(0, null, null);

  public AnswerTrail changed(int count, Instant now) {
    return new AnswerTrail(changes + count, now, staffLogin);
  }

  public AnswerTrail savedBy(String username) {
    return new AnswerTrail(changes, changedAt, username);
  }
}
