package io.avirel.fielddata.records;

import io.avirel.platform.persistence.Sql;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Keeps the sizes of the records' tables until they change, since counting a whole one is slow. */
@Singleton
class TableSizes {
  /** The largest table, whose changes are known by LRU type. */
  private static final String REMOVAL = "removal";

  @Inject Sql sql;
  @Inject RecordChanges changes;

  private final Map<String, Long> sizes = new HashMap<>();
  private final Map<Long, Long> removalsByType = new HashMap<>();
  private RecordChanges.Mark counted = RecordChanges.Mark.NEVER;

  synchronized long of(String table) {
    catchUp();
    return table.equals(REMOVAL)
        ? removalsByType.values().stream().mapToLong(Long::longValue).sum()
        : sizes.computeIfAbsent(table, unused -> sql.number("select count(*) from " + table));
  }

  void countAhead(@Observes CountAhead.CountAheadEvent event) {
    of(REMOVAL);
  }

  private void catchUp() {
    RecordChanges.Changes news = changes.since(counted);
    // A count that fails halfway must not be built on.
    counted = RecordChanges.Mark.NEVER;
    sizes.keySet().removeIf(news::touch);
    Set<Long> changedTypes = news.typesIn(REMOVAL);
    if (news.everything() || changedTypes.size() > RecordChanges.MOST_READ_SINGLY) {
      removalsByType.clear();
      countRemovals("true");
    } else if (!changedTypes.isEmpty()) {
      removalsByType.keySet().removeAll(changedTypes);
      countRemovals("lru_type_id = any(?)", (Object) changedTypes.toArray(Long[]::new));
    }
    counted = news.mark();
  }

  private void countRemovals(String condition, Object... parameters) {
    sql.forEach(
        "select lru_type_id, count(*) from removal where " + condition + " group by 1",
        row -> removalsByType.put(row.getLong("lru_type_id"), row.getLong("count")),
        parameters);
  }
}
