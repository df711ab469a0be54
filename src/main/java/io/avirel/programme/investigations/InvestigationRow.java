package io.avirel.programme.investigations;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "investigation")
class InvestigationRow extends VersionedRow<Investigation> {
  @Embedded private Investigation data;
  private boolean closed;

  @JdbcTypeCode(SqlTypes.JSON)
  private InvestigationState.@Nullable GivenRuling ruling;

  private @Nullable LocalDate remindedOn;

  @Override
  public Investigation data() {
    return data;
  }

  @Override
  protected void hold(Investigation data) {
    this.data = data;
  }

  InvestigationState state() {
    return new InvestigationState(id(), stored().version(), data, closed, ruling);
  }

  void rule(boolean closes, InvestigationState.GivenRuling given) {
    closed = closes;
    ruling = given;
  }

  boolean remindedSince(LocalDate day) {
    return remindedOn != null && remindedOn.isAfter(day);
  }

  void noteReminder(LocalDate today) {
    remindedOn = today;
  }
}
