package io.avirel.systems.failures;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.util.HashSet;
import java.util.Set;

@Entity
@Table(name = "failure")
class FailureRow extends VersionedRow<FunctionalFailure> {
  @Embedded private FunctionalFailure data;

  // The ids inside the JSON columns again, where foreign keys guard them and queries find them.
  @ElementCollection
  @CollectionTable(name = "failure_unit", joinColumns = @JoinColumn(name = "failure_id"))
  @Column(name = "unit_id")
  private Set<Long> units = new HashSet<>();

  @ElementCollection
  @CollectionTable(name = "failure_condition", joinColumns = @JoinColumn(name = "failure_id"))
  @Column(name = "condition_id")
  private Set<Long> conditions = new HashSet<>();

  @ElementCollection
  @CollectionTable(name = "failure_backup", joinColumns = @JoinColumn(name = "failure_id"))
  @Column(name = "system_id")
  private Set<Long> backups = new HashSet<>();

  @Override
  public FunctionalFailure data() {
    return data;
  }

  @Override
  protected void hold(FunctionalFailure data) {
    this.data = data;
    units.clear();
    units.addAll(data.unitIds());
    conditions.clear();
    conditions.addAll(data.conditionIds());
    backups.clear();
    backups.addAll(data.backupIds());
  }
}
