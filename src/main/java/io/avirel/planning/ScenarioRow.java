package io.avirel.planning;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "scenario")
class ScenarioRow extends VersionedRow<Scenario> {
  @Embedded private Scenario data;

  @Override
  public Scenario data() {
    return data;
  }

  @Override
  protected void hold(Scenario data) {
    this.data = data;
  }
}
