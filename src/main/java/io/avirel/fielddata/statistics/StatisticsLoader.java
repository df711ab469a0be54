package io.avirel.fielddata.statistics;

import static java.util.stream.Collectors.toMap;

import io.avirel.fielddata.exposure.RecordsLoader;
import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.matching.KnownQuantities.Modelled;
import io.avirel.fielddata.records.RecordChanges;
import io.avirel.fleet.alerts.AlertPolicy;
import io.avirel.fleet.alerts.ProgrammeSettingsService;
import io.avirel.fleet.lrutypes.AlternatePartNumbers;
import io.avirel.platform.persistence.Sql;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link StatisticsData} in step with the database, and reloads only the parts that have
 * changed.
 */
@Singleton
class StatisticsLoader {
  private static final String MODELLED =
      "select lru_type_id, fleet_id, system_id, lower(label) as label from unit join avionics_system s on s.id = system_id";
  private static final String TYPES =
      """
      select id, part_number, name, failure_rate, quantity_per_aircraft,
        (costs ->> 'removalCost')::float + (costs ->> 'shippingCost')::float + (costs ->> 'noFaultFee')::float as no_fault_cost
      from lru_type
      """;

  private static final String REVISIONS =
      """
      select (select max(id) from history where subject_kind = 'lruType') as types,
        (select max(id) from history where subject_kind = 'system') as units,
        (select max(id) from history where subject_kind = 'fleet') as fleets
      """;

  /** A change to one of these is known by its LRU type. */
  private static final String[] OF_TYPES = {"removal", "fitment", "installation"};

  /** A change to one of these may bear on every type of a fleet. */
  private static final String[] OF_AIRCRAFT = {
    "aircraft", "membership", "utilisation", "installation"
  };

  /** Edits never overlap, so the latest id in the history tells whether anything has changed. */
  record Revisions(long types, long units, long fleets) {}

  /** The data, and the changes that it takes in. */
  record LoadedStatistics(StatisticsData data, RecordChanges.Mark mark, Revisions revisions) {}

  @Inject Sql sql;
  @Inject RecordChanges changes;
  @Inject ProgrammeSettingsService settings;
  @Inject AlternatePartNumbers alternates;
  @Inject Clock clock;

  private StatisticsData data = StatisticsData.NONE;
  private Revisions loaded = new Revisions(-1, -1, -1);

  private RecordChanges.Mark seen = RecordChanges.Mark.NEVER;
  private @Nullable RecordsLoader loader;

  /** Whether nothing that it depends on has changed since. This does not wait for a reading. */
  boolean isCurrent(LoadedStatistics earlier) {
    RecordChanges.Changes news = changes.since(earlier.mark());
    return !touchesRecords(news)
        && revisions().equals(earlier.revisions())
        && YearMonth.now(clock).equals(earlier.data().records().now());
  }

  synchronized LoadedStatistics load() {
    RecordChanges.Changes news = changes.since(seen);
    Revisions now = revisions();
    boolean newTypes = now.types() != loaded.types();
    Map<Long, Long> mainTypeIds =
        newTypes ? alternates.mainTypeIds() : data.records().mainTypeIds();
    RecordsSnapshot records = recordsAfter(news, mainTypeIds);
    boolean newRecords = !records.equals(data.records());
    boolean newAlternates = !mainTypeIds.equals(data.records().mainTypeIds());
    Map<Long, Map<Long, Modelled>> modelled =
        newAlternates || news.everything() || now.units() != loaded.units()
            ? modelled(mainTypeIds)
            : data.modelled();
    Map<Long, AlertPolicy> policies =
        now.fleets() != loaded.fleets() ? policies() : data.policies();
    if (newRecords
        || newTypes
        || !modelled.equals(data.modelled())
        || !policies.equals(data.policies())) {
      data =
          new StatisticsData(
                  data.edition() + 1,
                  records,
                  newRecords ? data.newcomers().after(data.records(), records) : data.newcomers(),
                  newTypes || news.everything() ? types() : data.types(),
                  modelled,
                  policies,
                  data.changedIn())
              .comparedWith(data);
    }
    loaded = now;
    seen = news.mark();
    return new LoadedStatistics(data, seen, loaded);
  }

  private Revisions revisions() {
    return sql.first(
            REVISIONS,
            row -> new Revisions(row.getLong("types"), row.getLong("units"), row.getLong("fleets")))
        .orElseThrow();
  }

  private static boolean touchesRecords(RecordChanges.Changes news) {
    return news.touch(OF_TYPES) || news.touch(OF_AIRCRAFT) || news.touch("complete_period");
  }

  private RecordsSnapshot recordsAfter(RecordChanges.Changes news, Map<Long, Long> mainTypeIds) {
    // A reading that fails halfway must not be built on.
    seen = RecordChanges.Mark.NEVER;
    Set<Long> changedTypes = news.typesIn(OF_TYPES);
    if (loader == null
        || news.everything()
        || changedTypes.size() > RecordChanges.MOST_READ_SINGLY
        || !YearMonth.now(clock).equals(data.records().now())
        || !mainTypeIds.equals(data.records().mainTypeIds())) {
      loader = RecordsLoader.start(sql, YearMonth.now(clock), mainTypeIds);
    } else if (touchesRecords(news)) {
      loader.readAgain(changedTypes, news.touch(OF_AIRCRAFT));
    }
    return loader.snapshot();
  }

  private Map<Long, AlertPolicy> policies() {
    return sql.list("select id from fleet", row -> row.getLong("id")).stream()
        .collect(toMap(id -> id, settings::policyOf));
  }

  private Map<Long, Map<Long, Modelled>> modelled(Map<Long, Long> mainTypeIds) {
    Map<Long, Map<Long, Modelled>> byType = new HashMap<>();
    sql.forEach(
        MODELLED,
        row -> {
          long typeId = row.getLong("lru_type_id");
          Modelled units =
              new Modelled(1, Set.of(row.getString("label")), Set.of(row.getLong("system_id")));
          for (long countedAs :
              Set.copyOf(List.of(typeId, mainTypeIds.getOrDefault(typeId, typeId)))) {
            byType
                .computeIfAbsent(countedAs, unused -> new HashMap<>())
                .merge(row.getLong("fleet_id"), units, Modelled::plus);
          }
        });
    return byType;
  }

  private Map<Long, TypeStatistics.CountedType> types() {
    return sql
        .list(
            TYPES,
            row ->
                new TypeStatistics.CountedType(
                    row.getLong("id"),
                    row.getString("part_number"),
                    row.getString("name"),
                    row.getObject("failure_rate", Double.class),
                    row.getObject("no_fault_cost", Double.class),
                    row.getObject("quantity_per_aircraft", Integer.class)))
        .stream()
        .collect(toMap(TypeStatistics.CountedType::id, type -> type));
  }
}
