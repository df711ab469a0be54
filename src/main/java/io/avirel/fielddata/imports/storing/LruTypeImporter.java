package io.avirel.fielddata.imports.storing;

import static java.util.stream.Collectors.toMap;

import io.avirel.fleet.lrutypes.AlternatePartNumbers;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.jobs.Progress;
import io.avirel.platform.persistence.EditTransaction;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.persistence.StoredJson;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stores an import's LRU types through their service, and undoes that. */
@Singleton
class LruTypeImporter {
  /** PostgreSQL takes only so many parameters in one query. */
  private static final int READ_AT_ONCE = 5_000;

  /** What undoing an update needs: the type as it was, and its version just after. */
  private record TypeBefore(LruType type, long versionAfter) {}

  @Inject LruTypeService types;
  @Inject AlternatePartNumbers alternates;
  @Inject VerdictForecast forecast;
  @Inject EntityManager entities;
  @Inject Sql sql;

  /** By each part number in upper case. */
  Map<String, Long> idsByPartNumber() {
    return sql
        .list(
            "select part_number, id from lru_type",
            row ->
                Map.entry(row.getString("part_number").toUpperCase(Locale.ROOT), row.getLong("id")))
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Math::min));
  }

  Set<String> alternateNumbers() {
    return alternates.typeIds().keySet();
  }

  List<Stored<LruType>> read(Collection<Long> ids) {
    List<Long> all = List.copyOf(ids);
    List<Stored<LruType>> read = new ArrayList<>();
    for (int from = 0; from < all.size(); from += READ_AT_ONCE) {
      read.addAll(types.withIds(all.subList(from, Math.min(all.size(), from + READ_AT_ONCE))));
      forget();
    }
    return read;
  }

  List<String> verdictsIf(List<Stored<LruType>> changed) {
    return forecast.ifTypesBecame(Stored.byId(changed));
  }

  @EditTransaction
  void store(long importId, List<LruType> fresh, List<Stored<LruType>> changed, Progress progress) {
    double done = 0;
    for (LruType type : fresh) {
      sql.update("insert into import_change values (?, ?)", importId, types.create(type).id());
      forget();
      progress.reached(done++ / (fresh.size() + changed.size()));
    }
    for (Stored<LruType> type : changed) {
      LruType before = types.get(type.id()).data();
      long version = types.update(type.id(), type.version(), type.data()).version();
      sql.update(
          "insert into import_change values (?, ?, ?::jsonb)",
          importId,
          type.id(),
          StoredJson.write(new TypeBefore(before, version)));
      forget();
      progress.reached(done++ / (fresh.size() + changed.size()));
    }
  }

  /** Types that have been edited since are kept as they are. */
  @EditTransaction
  void undo(long importId) {
    record Touched(long id, long version, @Nullable String before) {}
    for (Touched type :
        sql.list(
            "select t.id, t.version, c.before from import_change c join lru_type t on t.id = c.record_id where c.import_id = ?",
            row -> new Touched(row.getLong("id"), row.getLong("version"), row.getString("before")),
            importId)) {
      TypeBefore before =
          type.before() == null ? null : StoredJson.read(type.before(), TypeBefore.class);
      if (before == null && type.version() == 1) {
        types.delete(type.id());
      } else if (before != null && before.versionAfter() == type.version()) {
        types.update(type.id(), type.version(), before.type());
      }
      forget();
    }
  }

  /** Otherwise Hibernate would check all the earlier types for changes at every flush. */
  private void forget() {
    entities.flush();
    entities.clear();
  }
}
