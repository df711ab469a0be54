package io.avirel.fielddata.statistics;

import io.avirel.platform.persistence.Sql;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The records counted by fleet and month. That takes seconds for a million removals, so it is done
 * once for each revision of the records.
 */
record MonthlyCounts(
    long revision,
    Map<Long, Map<YearMonth, Double>> hoursByFleet,
    Map<Long, List<FleetMonth>> removalsByType,
    Map<Long, Map<Long, Integer>> onWingByType,
    Map<Long, Set<Long>> typesByFleet) {
  /** {@code unflown} removals fell in a month for which their aircraft has no utilisation. */
  record FleetMonth(
      long fleetId, YearMonth month, int confirmed, int noFaultFound, int pending, int unflown) {}

  static final MonthlyCounts NONE = new MonthlyCounts(-1, Map.of(), Map.of(), Map.of(), Map.of());

  /** Installations {@code i} that no later removal or installation has ended. */
  static final String STILL_ON_WING =
      """
      not exists (select from removal r where r.lru_type_id = i.lru_type_id and r.aircraft_id = i.aircraft_id
        and r.serial_number = i.serial_number and r.date > i.installed_on)
      and not exists (select from installation j where j.lru_type_id = i.lru_type_id and j.aircraft_id = i.aircraft_id
        and j.position = i.position and i.position <> ''
        and (coalesce(j.installed_on, '-infinity'), j.id) > (coalesce(i.installed_on, '-infinity'), i.id))
      """;

  static MonthlyCounts load(Sql sql, long revision) {
    Map<LocalDate, YearMonth> months = new HashMap<>();
    Sql.RowReader<YearMonth> month =
        row -> months.computeIfAbsent(row.getObject("month", LocalDate.class), YearMonth::from);
    Map<Long, Map<YearMonth, Double>> hours = new HashMap<>();
    sql.forEach(
        """
        select fleet_id, month, sum(flight_hours) as hours from utilisation join aircraft a on a.id = aircraft_id
        where fleet_id is not null group by 1, 2
        """,
        row ->
            hours
                .computeIfAbsent(row.getLong("fleet_id"), fleet -> new HashMap<>())
                .put(month.read(row), row.getDouble("hours")));
    Map<Long, List<FleetMonth>> removals = new HashMap<>();
    sql.forEach(
        """
        select lru_type_id, fleet_id, date - (extract(day from date)::int - 1) as month,
          count(u.id) filter (where finding = 'confirmed') as confirmed, count(u.id) filter (where finding = 'no fault found') as no_fault_found,
          count(u.id) filter (where finding = 'pending') as pending,
          count(*) - count(u.id) as unflown
        from removal r join aircraft a on a.id = r.aircraft_id
        left join utilisation u on u.aircraft_id = r.aircraft_id and u.month = date - (extract(day from date)::int - 1)
        where reason = 'unscheduled' and fleet_id is not null group by 1, 2, 3
        """,
        row ->
            removals
                .computeIfAbsent(row.getLong("lru_type_id"), type -> new ArrayList<>())
                .add(
                    new FleetMonth(
                        row.getLong("fleet_id"),
                        month.read(row),
                        row.getInt("confirmed"),
                        row.getInt("no_fault_found"),
                        row.getInt("pending"),
                        row.getInt("unflown"))));
    Map<Long, Map<Long, Integer>> onWing =
        quantities(
            sql,
            """
        select lru_type_id, fleet_id, max(units) as units from (
          select lru_type_id, aircraft_id, count(distinct nullif(position, '')) + count(*) filter (where position = '' and %s) as units
          from installation i group by 1, 2) fitted
        join aircraft a on a.id = aircraft_id where fleet_id is not null group by 1, 2
        """
                .formatted(STILL_ON_WING));
    Map<Long, Set<Long>> typesByFleet = new HashMap<>();
    BiConsumer<Long, Long> note =
        (fleet, type) -> typesByFleet.computeIfAbsent(fleet, unused -> new HashSet<>()).add(type);
    removals.forEach((type, counted) -> counted.forEach(one -> note.accept(one.fleetId(), type)));
    onWing.forEach((type, byFleet) -> byFleet.keySet().forEach(fleet -> note.accept(fleet, type)));
    return new MonthlyCounts(revision, hours, removals, onWing, typesByFleet);
  }

  /** Reads a query with the columns lru_type_id, fleet_id and units. */
  static Map<Long, Map<Long, Integer>> quantities(Sql sql, String query) {
    Map<Long, Map<Long, Integer>> byType = new HashMap<>();
    sql.forEach(
        query,
        row ->
            byType
                .computeIfAbsent(row.getLong("lru_type_id"), type -> new HashMap<>())
                .put(row.getLong("fleet_id"), row.getInt("units")));
    return byType;
  }
}
