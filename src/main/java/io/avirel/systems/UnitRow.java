package io.avirel.systems;

import io.avirel.database.Row;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "unit")
class UnitRow extends Row<InstalledUnit> {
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
