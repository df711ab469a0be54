package io.avirel.surveys;

import io.avirel.database.Row;
import io.avirel.text.Language;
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
class SurveyRow extends Row<Survey> {
  @Embedded private Survey data;

  /** Its author's, in which its mail is written. */
  @Enumerated(EnumType.STRING)
  private Language language = Language.current();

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

  Round round() {
    return new Round(id(), stored().version(), data, round, previousId, closedAt, closedBy, result);
  }

  void follow(Round previous) {
    round = previous.number() + 1;
    previousId = previous.id();
  }

  void close(SurveyResult fixed, String actor, Instant now) {
    result = fixed;
    closedBy = actor;
    closedAt = now;
  }
}
