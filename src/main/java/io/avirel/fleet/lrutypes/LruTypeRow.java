package io.avirel.fleet.lrutypes;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "lru_type")
class LruTypeRow extends VersionedRow<LruType> {
  @Embedded private LruType data;

  @Override
  public LruType data() {
    return data;
  }

  @Override
  protected void hold(LruType data) {
    this.data = data;
  }
}
