package io.avirel.systems.units;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "unit")
class UnitRow extends VersionedRow<InstalledUnit> {
  @Embedded private InstalledUnit data;

  @Override
  public InstalledUnit data() {
    return data;
  }

  @Override
  protected void hold(InstalledUnit data) {
    this.data = data;
  }
}
