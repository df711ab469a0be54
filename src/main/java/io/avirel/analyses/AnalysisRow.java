package io.avirel.analyses;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("UnusedVariable") // The kind is read by queries alone.
@Entity
@Table(name = "analysis")
class AnalysisRow extends VersionedRow<Analysis> {
  private String name;

  @Enumerated(EnumType.STRING)
  private AnalysisKind kind;

  private @Nullable Long systemId;

  @JdbcTypeCode(SqlTypes.JSON)
  private Analysis content;

  /**
   * Takes the system's id from its column and not from the JSON, since deleting a system clears
   * only the column.
   */
  @Override
  public Analysis data() {
    return Analysis.of(name, systemId, content.note(), (Record) content.model());
  }

  @Override
  protected void hold(Analysis data) {
    name = data.name();
    kind = data.kind();
    systemId = data.systemId();
    content = data;
  }
}
