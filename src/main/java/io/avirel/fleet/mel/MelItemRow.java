package io.avirel.fleet.mel;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "mel_item")
class MelItemRow extends VersionedRow<MelItem> {
  @Embedded private MelItem data;

  @Override
  public MelItem data() {
    return data;
  }

  @Override
  protected void hold(MelItem data) {
    this.data = data;
  }
}
