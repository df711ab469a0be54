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
import java.util.concurrent.ConcurrentHashMap;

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

  List<Newcomer> in(FleetLog fleet) {
    return byFleet.computeIfAbsent(fleet.fleetId(), unused -> find(fleet));
  }

  private List<Newcomer> find(FleetLog fleet) {
    List<Newcomer> found = new ArrayList<>();
    for (long typeId : snapshot.byTypeAndFleet().keySet()) {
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
