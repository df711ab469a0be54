package io.avirel.fielddata.exposure;

import static java.util.stream.Collectors.joining;

import java.util.Set;

/**
 * The records that are to be read: all those of these LRU types, and all those in these fleets.
 *
 * @param typeIds with each type, all that count as one with it
 * @param aircraftIds those that have ever been in the fleets
 */
record RecordsPart(boolean whole, Set<Long> typeIds, Set<Long> fleetIds, Set<Long> aircraftIds) {
  static final RecordsPart WHOLE = new RecordsPart(true, Set.of(), Set.of(), Set.of());

  boolean holds(long typeId, long fleetId) {
    return whole || typeIds.contains(typeId) || fleetIds.contains(fleetId);
  }

  /** An SQL test of a row {@code i}. It lets pass what an aircraft did in other fleets, too. */
  String byAircraft() {
    return test("aircraft_id", aircraftIds);
  }

  /** An SQL test of a row {@code i}. */
  String byFleet() {
    return test("fleet_id", fleetIds);
  }

  private String test(String column, Set<Long> ids) {
    return whole
        ? "true"
        : "(i.lru_type_id = any(%s) or i.%s = any(%s))"
            .formatted(array(typeIds), column, array(ids));
  }

  private static String array(Set<Long> ids) {
    return ids.stream().map(String::valueOf).collect(joining(",", "'{", "}'"));
  }
}
