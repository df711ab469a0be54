package io.avirel.systems;

import io.avirel.database.Row;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Optional;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** A plan without its check intervals, which are kept on the units alone. */
@Entity
@Table(name = "maintenance_plan")
class PlanRow extends Row<Plan> {
  @Column(updatable = false)
  private long systemId;

  @JdbcTypeCode(SqlTypes.JSON)
  private Plan plan;

  PlanRow() {}

  PlanRow(long systemId) {
    this.systemId = systemId;
    this.plan = Plan.USUAL;
  }

  static Optional<PlanRow> of(long systemId) {
    return find("systemId", systemId).firstResultOptional();
  }

  @Override
  public Plan data() {
    return plan;
  }

  @Override
  protected void hold(Plan data) {
    plan = data;
  }
}
