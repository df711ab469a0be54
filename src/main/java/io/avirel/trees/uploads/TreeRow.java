package io.avirel.trees.uploads;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

@SuppressWarnings(
    "UnusedVariable") // The list reads these columns, and leaves the large content alone.
@Entity
@Table(name = "fault_tree")
class TreeRow extends VersionedRow<UploadedTree> {
  private String name;
  private double missionHours;
  private String topGate;
  private long basicEvents;
  private double probability;

  @JdbcTypeCode(SqlTypes.JSON)
  private UploadedTree content;

  @Override
  public UploadedTree data() {
    return content;
  }

  @Override
  protected void hold(UploadedTree data) {
    name = data.name();
    missionHours = data.missionHours();
    topGate = data.tree().top().name();
    basicEvents = data.tree().basicEvents();
    probability = data.results().probability();
    content = data;
  }
}
