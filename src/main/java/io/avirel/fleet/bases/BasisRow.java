package io.avirel.fleet.bases;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "basis")
class BasisRow extends VersionedRow<CertificationBasis> {
  @Embedded private CertificationBasis data;

  @Override
  public CertificationBasis data() {
    return data;
  }

  @Override
  protected void hold(CertificationBasis data) {
    this.data = data;
  }
}
