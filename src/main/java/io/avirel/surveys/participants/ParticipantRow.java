package io.avirel.surveys.participants;

import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** Updated column by column, since the engineer and the participant each change their own. */
@Entity
@DynamicUpdate
@Table(name = "participant")
class ParticipantRow extends VersionedRow<Participant> {
  @Embedded private Participant data;
  private @Nullable String secret = Secrets.generate();
  private @Nullable Long earlierId;
  private @Nullable Instant submittedAt;
  private @Nullable String comment;
  @Embedded private AnswerTrail trail = AnswerTrail.NONE;

  @Override
  public Participant data() {
    return data;
  }

  @Override
  protected void hold(Participant data) {
    this.data = data;
  }

  ParticipantState state() {
    return new ParticipantState(id(), data, secret, earlierId, submittedAt, comment, trail);
  }

  void keepComment(@Nullable String text) {
    comment = text;
  }

  void keepTrail(AnswerTrail longer) {
    trail = longer;
  }

  void keepSecret(@Nullable String replacement) {
    secret = replacement;
  }

  void follow(long earlier) {
    earlierId = earlier;
  }

  void submit(Instant now) {
    if (submittedAt == null) {
      submittedAt = now;
    }
  }
}
