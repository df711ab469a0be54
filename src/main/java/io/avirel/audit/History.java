package io.avirel.audit;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Writes and reads the history. The database refuses to alter what is written. */
@Singleton
public class History {
  @Inject Clock clock;
  @Inject Actor actor;

  public void created(Snapshot after) {
    write(Action.CREATED, after, null, after.fields());
  }

  public void changed(Snapshot before, Snapshot after) {
    if (!before.fields().equals(after.fields())) {
      write(Action.CHANGED, after, before.fields(), after.fields());
    }
  }

  public void deleted(Snapshot before) {
    write(Action.DELETED, before, before.fields(), null);
  }

  /** The subject's changes, newest first. */
  public Slice<HistoryEntry> of(Subject subject, Search search) {
    PanacheQuery<HistoryRow> query =
        HistoryRow.find(
            Search.inAnyOf("name", "actor")
                + " and subjectKind = ?2 and subjectId = ?3 order by id desc",
            search.pattern(),
            subject.kind(),
            subject.id());
    return search.run(query).map(HistoryRow::entry);
  }

  /** The changes to everything but the given kind of subject, deleted records included. */
  public Slice<HistoryEntry> except(String subjectKind, Search search) {
    PanacheQuery<HistoryRow> query =
        HistoryRow.find(
            Search.inAnyOf("name", "actor") + " and subjectKind <> ?2 order by id desc",
            search.pattern(),
            subjectKind);
    return search.run(query).map(HistoryRow::entry);
  }

  private void write(
      Action action, Snapshot record, @Nullable JsonNode before, @Nullable JsonNode after) {
    HistoryEntry entry =
        new HistoryEntry(
            clock.instant(), actor.name(), action, record.kind(), record.name(), before, after);
    new HistoryRow(record.subject(), entry).persist();
  }
}
