package io.avirel.fleet.organisation;

import static java.util.Objects.requireNonNullElse;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Column;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "organisation")
class OrganisationRow extends VersionedRow<OrganisationSettings> {
  /** Hibernate gives null where all its columns are. */
  @Embedded private @Nullable OrganisationSettings data;

  @Column(insertable = false, updatable = false)
  private UUID origin;

  @Override
  public OrganisationSettings data() {
    return requireNonNullElse(data, new OrganisationSettings(null, null));
  }

  @Override
  protected void hold(OrganisationSettings data) {
    this.data = data;
  }

  UUID origin() {
    return origin;
  }
}
