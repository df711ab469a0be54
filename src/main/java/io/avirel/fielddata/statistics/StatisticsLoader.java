package io.avirel.fielddata.statistics;

import static java.util.stream.Collectors.toMap;

import io.avirel.fielddata.exposure.RecordsLoader;
import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.matching.KnownQuantities.Modelled;
import io.avirel.fielddata.matching.Newcomers;
import io.avirel.fielddata.records.MaintenanceRecordQueries;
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

  /** Edits never overlap, so the latest id in the history tells whether anything has changed. */
  private record Revisions(long records, long types, long units) {}

  @Inject Sql sql;
  @Inject MaintenanceRecordQueries recordQueries;
  @Inject AlternatePartNumbers alternates;
  @Inject Clock clock;

  private StatisticsData data = StatisticsData.NONE;
  private Revisions loaded = new Revisions(-1, -1, -1);

  StatisticsData current() {
    return asOf(
        new Revisions(recordQueries.revision(), latestChange("lruType"), latestChange("system")));
  }

  private synchronized StatisticsData asOf(Revisions now) {
    // Another request may have loaded later data while this one waited.
    boolean newRecords = now.records() > loaded.records();
    boolean newTypes = newRecords || now.types() > loaded.types();
    RecordsSnapshot records = data.records();
    Map<Long, Long> mainTypeIds = newTypes ? alternates.mainTypeIds() : records.mainTypeIds();
    YearMonth month = YearMonth.now(clock);
    boolean reread =
        newRecords || !month.equals(records.now()) || !mainTypeIds.equals(records.mainTypeIds());
    Map<Long, Map<Long, Modelled>> modelled =
        (reread || now.units() > loaded.units()) ? modelled(mainTypeIds) : data.modelled();
    if (reread || newTypes || !modelled.equals(data.modelled())) {
      RecordsSnapshot current = reread ? RecordsLoader.load(sql, month, mainTypeIds) : records;
      data =
          new StatisticsData(
              data.edition() + 1,
              data.recordsEdition() + (reread ? 1 : 0),
              current,
              reread ? new Newcomers(current) : data.newcomers(),
              newTypes ? types() : data.types(),
              modelled);
    }
    loaded =
        new Revisions(
            Math.max(now.records(), loaded.records()),
            Math.max(now.types(), loaded.types()),
            Math.max(now.units(), loaded.units()));
    return data;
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

  private long latestChange(String subjectKind) {
    return sql.number("select max(id) from history where subject_kind = ?", subjectKind);
  }
}
