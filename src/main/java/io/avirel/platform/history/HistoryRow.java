package io.avirel.platform.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
@Entity
@Immutable
@Table(name = "history")
class HistoryRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private Instant at;
  private String actor;
  private String subjectKind;
  private long subjectId;
  private String kind;
  private String name;

  @Enumerated(EnumType.STRING)
  private HistoryAction action;

  @JdbcTypeCode(SqlTypes.JSON)
  private @Nullable JsonNode before;

  @JdbcTypeCode(SqlTypes.JSON)
  private @Nullable JsonNode after;

  HistoryRow() {}

  @SuppressWarnings("NullAway.Init") // The database gives the id.
  HistoryRow(HistorySubject subject, HistoryEntry entry) {
    at = entry.at();
    actor = entry.actor();
    subjectKind = subject.kind();
    subjectId = subject.id();
    kind = entry.kind();
    name = entry.name();
    action = entry.action();
    before = entry.before();
    after = entry.after();
  }

  HistoryEntry entry() {
    return new HistoryEntry(at, actor, action, kind, name, before, after);
  }
}
