package io.avirel.planning.checks;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "scheduled_check")
class CheckRow extends VersionedRow<ScheduledCheck> {
  @Embedded private ScheduledCheck data;

  @Override
  public ScheduledCheck data() {
    return data;
  }

  @Override
  protected void hold(ScheduledCheck data) {
    this.data = data;
  }
}
