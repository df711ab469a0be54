package io.avirel.fleet;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "fleet")
class FleetRow extends VersionedRow<Fleet> {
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
