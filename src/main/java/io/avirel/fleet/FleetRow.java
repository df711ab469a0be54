package io.avirel.fleet;

import io.avirel.database.Row;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "fleet")
class FleetRow extends Row<Fleet> {
  @Embedded private Fleet data;

  @Override
  public Fleet data() {
    return data;
  }

  @Override
  protected void hold(Fleet data) {
    this.data = data;
  }
}
