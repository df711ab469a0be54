package io.avirel.systems.conditions;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "flight_condition")
class ConditionRow extends VersionedRow<FlightCondition> {
  @Embedded private FlightCondition data;

  @Override
  public FlightCondition data() {
    return data;
  }

  @Override
  protected void hold(FlightCondition data) {
    this.data = data;
  }
}
