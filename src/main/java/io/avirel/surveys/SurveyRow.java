package io.avirel.surveys;

import io.avirel.database.Row;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "survey")
class SurveyRow extends Row<Survey> {
  @Embedded private Survey data;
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
