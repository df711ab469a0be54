package io.avirel.fielddata.exposure;

import io.avirel.platform.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the log that an aircraft's record belongs to: that of the fleet which had it at the time.
 */
final class FleetSpans {
  private record Span(LocalDate first, LocalDate last, AircraftLog log) {}

  private final Map<Long, List<Span>> byAircraft = new HashMap<>();
  private final Map<List<Long>, AircraftLog> logs = new LinkedHashMap<>();

  static FleetSpans read(Sql sql) {
    FleetSpans spans = new FleetSpans();
    sql.forEach(
        "select s.*, registration from fleet_span s join aircraft a on a.id = aircraft_id where s.fleet_id is not null order by upper(registration)",
        spans::add);
    return spans;
  }

  /** Null if it was in no fleet that day. */
  @Nullable AircraftLog on(long aircraftId, LocalDate day) {
    for (Span span : byAircraft.getOrDefault(aircraftId, List.of())) {
      if (!day.isBefore(span.first()) && !day.isAfter(span.last())) {
        return span.log();
      }
    }
    return null;
  }

  /** That of the last fleet which it had joined by then; null if there is none. */
  @Nullable AircraftLog latestBy(long aircraftId, LocalDate day) {
    return byAircraft.getOrDefault(aircraftId, List.of()).stream()
        .filter(span -> !span.first().isAfter(day))
        .max(Comparator.comparing(Span::first))
        .map(Span::log)
        .orElse(null);
  }

  /** In the order of their registrations. */
  Collection<AircraftLog> logs() {
    return logs.values();
  }

  private void add(ResultSet row) throws SQLException {
    long aircraftId = row.getLong("aircraft_id");
    long fleetId = row.getLong("fleet_id");
    String registration = row.getString("registration");
    byAircraft
        .computeIfAbsent(aircraftId, unused -> new ArrayList<>())
        .add(
            new Span(
                row.getObject("first_day", LocalDate.class),
                row.getObject("last_day", LocalDate.class),
                logs.computeIfAbsent(
                    List.of(aircraftId, fleetId),
                    unused -> new AircraftLog(registration, fleetId))));
  }
}
