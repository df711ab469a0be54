package io.avirel.fleet;

import io.avirel.database.Row;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "basis")
class BasisRow extends Row<Basis> {
  @Embedded private Basis data;

  @Override
  public Basis data() {
    return data;
  }

  @Override
  protected void hold(Basis data) {
    this.data = data;
  }
}
