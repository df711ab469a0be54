package io.avirel.platform.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and reads the history. The database refuses to alter what is written. */
@Singleton
public class History {
  @Inject Clock clock;
  @Inject CurrentActor actor;

  public void created(HistorySnapshot after) {
    write(HistoryAction.CREATED, after, null, after.fields());
  }

  public void changed(HistorySnapshot before, HistorySnapshot after) {
    if (!before.fields().equals(after.fields())) {
      write(HistoryAction.CHANGED, after, before.fields(), after.fields());
    }
  }

  public void deleted(HistorySnapshot before) {
    write(HistoryAction.DELETED, before, before.fields(), null);
  }

  /** The subject's changes, newest first. */
  public Slice<HistoryEntry> of(HistorySubject subject, ListQuery listQuery) {
    PanacheQuery<HistoryRow> query =
        HistoryRow.find(
            ListQuery.inAnyOf("name", "actor")
                + " and subjectKind = ?2 and subjectId = ?3 order by id desc",
            listQuery.pattern(),
            subject.kind(),
            subject.id());
    return listQuery.run(query).map(HistoryRow::entry);
  }

  /** The changes to everything but the given kind of subject, deleted records included. */
  public Slice<HistoryEntry> except(String subjectKind, ListQuery listQuery) {
    PanacheQuery<HistoryRow> query =
        HistoryRow.find(
            ListQuery.inAnyOf("name", "actor") + " and subjectKind <> ?2 order by id desc",
            listQuery.pattern(),
            subjectKind);
    return listQuery.run(query).map(HistoryRow::entry);
  }

  /**
   * By each record's latest name, its fields before it was first changed. {@code nameField} holds
   * that name.
   */
  public Map<String, JsonNode> firstStates(HistorySubject subject, String kind, String nameField) {
    Map<String, JsonNode> first = new HashMap<>();
    for (HistoryRow row :
        HistoryRow.<HistoryRow>list(
            "subjectKind = ?1 and subjectId = ?2 and kind = ?3 order by id",
            subject.kind(),
            subject.id(),
            kind)) {
      JsonNode before = row.entry().before();
      if (before != null && before.isObject()) {
        JsonNode earliest =
            requireNonNullElse(first.remove(before.path(nameField).asText()), before);
        if (row.entry().action() == HistoryAction.CHANGED) {
          first.put(requireNonNull(row.entry().after()).path(nameField).asText(), earliest);
        }
      }
    }
    return first;
  }

  private void write(
      HistoryAction action,
      HistorySnapshot record,
      @Nullable JsonNode before,
      @Nullable JsonNode after) {
    HistoryEntry entry =
        new HistoryEntry(
            clock.instant(), actor.name(), action, record.kind(), record.name(), before, after);
    new HistoryRow(record.subject(), entry).persist();
  }
}
