package io.avirel.surveys;

import io.avirel.platform.persistence.VersionedRow;
import io.avirel.platform.text.Language;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "survey")
class SurveyRow extends VersionedRow<Survey> {
  @Embedded private Survey data;

  /** The author's language, in which built-in situations and terms are stored. */
  @Enumerated(EnumType.STRING)
  private Language language = Language.current();

  @Enumerated(EnumType.STRING)
  private PairWording wording = PairWording.DANGER;

  private @Nullable String askedBy;
  private int round = 1;
  private @Nullable Long previousId;
  private @Nullable Instant closedAt;
  private @Nullable String closedBy;

  @JdbcTypeCode(SqlTypes.JSON)
  private @Nullable SurveyResult result;

  @Override
  public Survey data() {
    return data;
  }

  @Override
  protected void hold(Survey data) {
    this.data = data;
  }

  Language language() {
    return language;
  }

  SurveyRound round() {
    return new SurveyRound(
        id(),
        stored().version(),
        data,
        round,
        previousId,
        closedAt,
        closedBy,
        result,
        wording,
        askedBy);
  }

  void creditTo(String name) {
    askedBy = name;
  }

  void follow(SurveyRound previous) {
    round = previous.number() + 1;
    previousId = previous.id();
    wording = previous.wording();
  }

  void close(SurveyResult fixed, String actor, Instant now) {
    result = fixed;
    closedBy = actor;
    closedAt = now;
  }
}
