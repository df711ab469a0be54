package io.avirel.fleet;

import io.avirel.database.Row;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "lru_type")
class LruTypeRow extends Row<LruType> {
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
