package io.avirel.fielddata.exposure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.avirel.platform.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads all the maintenance records into a {@link RecordsSnapshot}. That takes seconds for a
 * million removals.
 */
public final class RecordsLoader {
  private static final String ON_WING =
      """
      select i.id, i.import_id, i.aircraft_id, i.lru_type_id, i.serial_number, i.position, i.installed_on, i.hours_since_installation,
        min(r.date) as removed_on
      from installation i left join removal r
        on r.lru_type_id = i.lru_type_id and r.aircraft_id = i.aircraft_id and r.serial_number = i.serial_number
          and (i.serial_number <> '' or r.position = i.position) and r.date > coalesce(i.installed_on, '-infinity')
      group by i.id
      """;

  private final Sql sql;
  private final YearMonth now;
  private final Map<Long, Long> mainTypeIds;
  private final Map<Long, AircraftLog> aircraft = new LinkedHashMap<>();
  private final Map<Long, Map<Long, TypeRecords>> byTypeAndFleet = new HashMap<>();

  // Rows share these values, which saves most of their memory.
  private final Map<LocalDate, LocalDate> days = new HashMap<>();
  private final Map<LocalDate, YearMonth> months = new HashMap<>();
  private final Map<String, String> positions = new HashMap<>();

  private RecordsLoader(Sql sql, YearMonth now, Map<Long, Long> mainTypeIds) {
    this.sql = sql;
    this.now = now;
    this.mainTypeIds = mainTypeIds;
  }

  public static RecordsSnapshot load(Sql sql, YearMonth now, Map<Long, Long> mainTypeIds) {
    RecordsLoader loader = new RecordsLoader(sql, now, mainTypeIds);
    loader.readAircraft();
    loader.readUtilisation();
    loader.readRemovals();
    loader.readOnWing();
    loader.readFitments();
    return new RecordsSnapshot(now, mainTypeIds, loader.fleets(), loader.byTypeAndFleet);
  }

  private void readAircraft() {
    sql.forEach(
        "select id, registration, fleet_id from aircraft where fleet_id is not null order by upper(registration)",
        row ->
            aircraft.put(
                row.getLong("id"),
                new AircraftLog(row.getString("registration"), row.getLong("fleet_id"))));
  }

  private void readUtilisation() {
    sql.forEach(
        "select aircraft_id, month, flight_hours from utilisation where month <= ?",
        row -> {
          AircraftLog log = aircraft.get(row.getLong("aircraft_id"));
          if (log != null) {
            log.addHours(
                monthOf(row.getObject("month", LocalDate.class)), row.getDouble("flight_hours"));
          }
        },
        now.atDay(1));
  }

  private void readRemovals() {
    sql.forEach(
        "select aircraft_id, lru_type_id, date, position, hours_since_installation, reason, finding from removal",
        row -> {
          AircraftLog log = aircraft.get(row.getLong("aircraft_id"));
          if (log != null) {
            LocalDate date = requireNonNull(dayIn(row, "date"));
            log.addRemoval(monthOf(date));
            recordsOf(row, log.fleetId())
                .add(
                    new RemovalEntry(
                        log,
                        date,
                        positionIn(row),
                        requireNonNullElse(
                            row.getObject("hours_since_installation", Double.class), Double.NaN),
                        RemovalOutcome.of(row.getString("reason"), row.getString("finding"))));
          }
        });
  }

  private void readOnWing() {
    sql.forEach(
        ON_WING,
        row -> {
          AircraftLog log = aircraft.get(row.getLong("aircraft_id"));
          if (log != null) {
            OnWingUnit unit =
                new OnWingUnit(
                    row.getLong("id"),
                    row.getLong("import_id"),
                    log,
                    row.getString("serial_number"),
                    positionIn(row),
                    dayIn(row, "installed_on"),
                    row.getDouble("hours_since_installation"),
                    dayIn(row, "removed_on"));
            log.markListed();
            recordsOf(row, log.fleetId()).add(unit);
          }
        });
  }

  /**
   * An alternate's own entry is not read: its dates and quantity are not those of the whole type.
   */
  private void readFitments() {
    sql.forEach(
        "select * from fitment where fleet_id is not null",
        row -> {
          if (!mainTypeIds.containsKey(row.getLong("lru_type_id"))) {
            recordsOf(row, row.getLong("fleet_id"))
                .set(
                    new Fitment(
                        row.getLong("id"),
                        row.getObject("quantity", Integer.class),
                        monthIn(row, "from_month"),
                        monthIn(row, "to_month"),
                        row.getInt("covered") == 1));
          }
        });
  }

  private Map<Long, FleetLog> fleets() {
    Map<Long, CompletePeriod> periods = new HashMap<>();
    sql.forEach(
        "select * from complete_period",
        row ->
            periods.put(
                row.getLong("fleet_id"),
                new CompletePeriod(
                    monthIn(row, "from_month"), monthIn(row, "to_month"), row.getLong("version"))));
    Map<Long, List<AircraftLog>> byFleet =
        aircraft.values().stream().collect(groupingBy(AircraftLog::fleetId));
    return Stream.concat(byFleet.keySet().stream(), periods.keySet().stream())
        .distinct()
        .collect(
            toMap(
                id -> id,
                id ->
                    FleetLog.of(
                        id,
                        byFleet.getOrDefault(id, List.of()),
                        periods.getOrDefault(id, CompletePeriod.UNSET),
                        now)));
  }

  private TypeRecords recordsOf(ResultSet row, long fleetId) throws SQLException {
    long typeId = row.getLong("lru_type_id");
    return byTypeAndFleet
        .computeIfAbsent(mainTypeIds.getOrDefault(typeId, typeId), unused -> new HashMap<>())
        .computeIfAbsent(fleetId, unused -> new TypeRecords());
  }

  private @Nullable LocalDate dayIn(ResultSet row, String column) throws SQLException {
    LocalDate day = row.getObject(column, LocalDate.class);
    return day == null ? null : days.computeIfAbsent(day, same -> same);
  }

  private @Nullable YearMonth monthIn(ResultSet row, String column) throws SQLException {
    LocalDate day = row.getObject(column, LocalDate.class);
    return day == null ? null : monthOf(day);
  }

  private YearMonth monthOf(LocalDate day) {
    return months.computeIfAbsent(day, YearMonth::from);
  }

  private String positionIn(ResultSet row) throws SQLException {
    return positions.computeIfAbsent(row.getString("position"), PositionNames::plain);
  }
}
