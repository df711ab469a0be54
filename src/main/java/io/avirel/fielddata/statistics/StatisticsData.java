package io.avirel.fielddata.statistics;

import static java.util.stream.Collectors.toMap;

import io.avirel.fielddata.records.MaintenanceRecordQueries;
import io.avirel.platform.persistence.Sql;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;

/**
 * All that the statistics are computed from.
 *
 * @param edition changes whenever any part does
 * @param modelled by type and fleet, how many units the fleet's systems have
 */
record StatisticsData(
    long edition,
    MonthlyCounts counts,
    Map<Long, TypeStatistics.CountedType> types,
    Map<Long, Map<Long, Integer>> modelled) {
  /** Keeps the data in step with the database, and reloads only the parts that have changed. */
  @Singleton
  static class Loader {
    private static final String MODELLED =
        "select lru_type_id, fleet_id, count(*) as units from unit join avionics_system s on s.id = system_id group by 1, 2";
    private static final String TYPES =
        """
        select id, part_number, name, failure_rate,
          (costs ->> 'removalCost')::float + (costs ->> 'shippingCost')::float + (costs ->> 'noFaultFee')::float as no_fault_cost
        from lru_type
        """;

    /** Edits never overlap, so the latest id in the history tells whether anything has changed. */
    private record Revisions(long records, long types, long units) {}

    @Inject Sql sql;
    @Inject MaintenanceRecordQueries recordQueries;

    private StatisticsData data = new StatisticsData(0, MonthlyCounts.NONE, Map.of(), Map.of());
    private Revisions loaded = new Revisions(-1, -1, -1);

    StatisticsData current() {
      return asOf(
          new Revisions(recordQueries.revision(), latestChange("lruType"), latestChange("system")));
    }

    private synchronized StatisticsData asOf(Revisions now) {
      // Another request may have loaded later data while this one waited.
      boolean records = now.records() > loaded.records();
      boolean types = records || now.types() > loaded.types();
      Map<Long, Map<Long, Integer>> modelled =
          now.units() > loaded.units() ? MonthlyCounts.quantities(sql, MODELLED) : data.modelled();
      if (types || (now.units() > loaded.units() && !modelled.equals(data.modelled()))) {
        data =
            new StatisticsData(
                data.edition() + 1,
                records ? MonthlyCounts.load(sql, now.records()) : data.counts(),
                types ? types() : data.types(),
                modelled);
      }
      loaded =
          new Revisions(
              Math.max(now.records(), loaded.records()),
              Math.max(now.types(), loaded.types()),
              Math.max(now.units(), loaded.units()));
      return data;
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
                      row.getObject("no_fault_cost", Double.class)))
          .stream()
          .collect(toMap(TypeStatistics.CountedType::id, type -> type));
    }

    private long latestChange(String subjectKind) {
      return sql.number("select max(id) from history where subject_kind = ?", subjectKind);
    }
  }

  RemovalHistory recordOf(long typeId, StatisticsScope scope) {
    return RemovalHistory.of(typeId, counts, modelled.getOrDefault(typeId, Map.of()), scope);
  }

  /** A quick test that spares working out the types of other fleets. */
  boolean mayCount(long typeId, StatisticsScope scope) {
    Long fleet = scope.fleetId();
    return fleet == null
        || modelled.getOrDefault(typeId, Map.of()).containsKey(fleet)
        || counts.typesByFleet().getOrDefault(fleet, Set.of()).contains(typeId);
  }
}
