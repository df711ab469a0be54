package io.avirel.systems;

import io.avirel.database.Row;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "flight_condition")
class ConditionRow extends Row<Condition> {
  @Embedded private Condition data;

  @Override
  public Condition data() {
    return data;
  }

  @Override
  protected void hold(Condition data) {
    this.data = data;
  }
}
