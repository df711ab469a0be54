package io.avirel.fielddata.exposure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.avirel.fielddata.records.ChangedKeys;
import io.avirel.platform.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The aircraft with their flying. Finds the log that an aircraft's record belongs to: that of the
 * fleet which had it at the time.
 */
final class FleetSpans {
  private static final String SPANS =
      """
      select s.*, registration, exists (select from installation where aircraft_id = a.id offset 0) as listed
      from fleet_span s join aircraft a on a.id = aircraft_id
      where s.fleet_id is not null order by upper(registration), first_day
      """;

  private record LogKey(long aircraftId, long fleetId) {}

  private record Span(LogKey key, LocalDate first, LocalDate last) {}

  /** All that is read of an aircraft in one fleet. */
  private record Reading(
      Span span, String registration, boolean listed, Map<YearMonth, Double> hours) {}

  private final Map<Long, List<Span>> byAircraft = new HashMap<>();
  private final Map<LogKey, AircraftLog> logs = new LinkedHashMap<>();

  /** Nothing after the month {@code now} counts. */
  static FleetSpans read(Sql sql, YearMonth now) {
    FleetSpans spans = new FleetSpans();
    Set<Long> listed = new HashSet<>();
    sql.forEach(
        SPANS,
        row -> {
          spans.add(row);
          if (row.getBoolean("listed")) {
            listed.add(row.getLong("aircraft_id"));
          }
        });
    listed.stream()
        .map(id -> spans.latestBy(id, now.atEndOfMonth()))
        .filter(Objects::nonNull)
        .forEach(AircraftLog::markListed);
    spans.readFlying(sql, now);
    return spans;
  }

  /** Null if it was in no fleet that day. */
  @Nullable AircraftLog on(long aircraftId, LocalDate day) {
    for (Span span : byAircraft.getOrDefault(aircraftId, List.of())) {
      if (!day.isBefore(span.first()) && !day.isAfter(span.last())) {
        return logs.get(span.key());
      }
    }
    return null;
  }

  /** That of the last fleet which it had joined by then; null if there is none. */
  @Nullable AircraftLog latestBy(long aircraftId, LocalDate day) {
    return byAircraft.getOrDefault(aircraftId, List.of()).stream()
        .filter(span -> !span.first().isAfter(day))
        .max(Comparator.comparing(Span::first))
        .map(span -> logs.get(span.key()))
        .orElse(null);
  }

  /** In the order of their registrations. */
  Collection<AircraftLog> logs() {
    return logs.values();
  }

  /** The ids of the aircraft that have ever been in these fleets. */
  Stream<Long> aircraftOf(Set<Long> fleetIds) {
    return logs.keySet().stream()
        .filter(key -> fleetIds.contains(key.fleetId()))
        .map(LogKey::aircraftId);
  }

  /**
   * Takes over the earlier logs of each fleet in which nothing differs, so that the records which
   * point to them stay right. Returns the ids of the other fleets.
   */
  Set<Long> keepUnchanged(FleetSpans earlier) {
    Set<Long> changed = ChangedKeys.between(earlier.readingsByFleet(), readingsByFleet());
    logs.replaceAll(
        (key, log) ->
            changed.contains(key.fleetId()) ? log : requireNonNull(earlier.logs.get(key)));
    return changed;
  }

  private Map<Long, Set<Reading>> readingsByFleet() {
    return byAircraft.values().stream()
        .flatMap(List::stream)
        .collect(
            groupingBy(span -> span.key().fleetId(), Collectors.mapping(this::readingOf, toSet())));
  }

  private Reading readingOf(Span span) {
    AircraftLog log = requireNonNull(logs.get(span.key()));
    return new Reading(span, log.registration(), log.isListed(), log.hours());
  }

  private void add(ResultSet row) throws SQLException {
    LogKey key = new LogKey(row.getLong("aircraft_id"), row.getLong("fleet_id"));
    logs.putIfAbsent(key, new AircraftLog(row.getString("registration"), key.fleetId()));
    byAircraft
        .computeIfAbsent(key.aircraftId(), unused -> new ArrayList<>())
        .add(
            new Span(
                key,
                row.getObject("first_day", LocalDate.class),
                row.getObject("last_day", LocalDate.class)));
  }

  private void readFlying(Sql sql, YearMonth now) {
    sql.forEach(
        "select aircraft_id, month, flight_hours from utilisation where month <= ?",
        row -> {
          LocalDate month = row.getObject("month", LocalDate.class);
          AircraftLog log = on(row.getLong("aircraft_id"), month);
          if (log != null) {
            log.addHours(YearMonth.from(month), row.getDouble("flight_hours"));
          }
        },
        now.atDay(1));
  }
}
