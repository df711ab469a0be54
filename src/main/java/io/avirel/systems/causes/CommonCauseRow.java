package io.avirel.systems.causes;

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
@Table(name = "common_cause")
class CommonCauseRow extends VersionedRow<CommonCause> {
  @Embedded private CommonCause data;

  // The ids inside the JSON column again, where a foreign key guards them and queries find them.
  @ElementCollection
  @CollectionTable(name = "common_cause_unit", joinColumns = @JoinColumn(name = "common_cause_id"))
  @Column(name = "unit_id")
  private Set<Long> units = new HashSet<>();

  @Override
  public CommonCause data() {
    return data;
  }

  @Override
  protected void hold(CommonCause data) {
    this.data = data;
    units.clear();
    units.addAll(data.unitIds());
  }
}
