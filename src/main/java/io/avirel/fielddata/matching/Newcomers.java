package io.avirel.fielddata.matching;

import static java.util.stream.Collectors.groupingBy;

import io.avirel.fielddata.exposure.AircraftLog;
import io.avirel.fielddata.exposure.FleetLog;
import io.avirel.fielddata.exposure.OnWingUnit;
import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.exposure.TypeRecords;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The types that came onto a fleet within its complete period. Only one of those can have replaced
 * another: position names such as "1" are shared by unrelated parts.
 */
public final class Newcomers {
  /** {@code from} is the month of its earliest known installation. */
  record Newcomer(TypeRecords records, YearMonth from, Map<AircraftLog, List<OnWingUnit>> onWing) {}

  private final RecordsSnapshot snapshot;
  private final Map<Long, List<Newcomer>> byFleet = new ConcurrentHashMap<>();

  public Newcomers(RecordsSnapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Whether they are the same in a later snapshot, which differs in these types alone. */
  public boolean holdFor(RecordsSnapshot later, Set<Long> changedTypes) {
    return later.fleets().equals(snapshot.fleets())
        && later.fleets().values().stream()
            .allMatch(
                fleet ->
                    Stream.of(snapshot, later)
                        .allMatch(records -> find(records, fleet, changedTypes).isEmpty()));
  }

  List<Newcomer> in(FleetLog fleet) {
    return byFleet.computeIfAbsent(
        fleet.fleetId(), unused -> find(snapshot, fleet, snapshot.byTypeAndFleet().keySet()));
  }

  private static List<Newcomer> find(RecordsSnapshot snapshot, FleetLog fleet, Set<Long> typeIds) {
    List<Newcomer> found = new ArrayList<>();
    for (long typeId : typeIds) {
      TypeRecords records = snapshot.recordsOf(typeId, fleet.fleetId());
      YearMonth from =
          records.onWing().isEmpty()
              ? null
              : FittedMonths.first(records.removals(), records.onWing());
      if (from != null && fleet.complete() != null && from.isAfter(fleet.complete().first())) {
        found.add(
            new Newcomer(
                records,
                from,
                records.onWing().stream().collect(groupingBy(OnWingUnit::aircraft))));
      }
    }
    return found;
  }
}
