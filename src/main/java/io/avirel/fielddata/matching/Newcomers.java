package io.avirel.fielddata.matching;

import static java.util.stream.Collectors.groupingBy;

import io.avirel.fielddata.exposure.AircraftLog;
import io.avirel.fielddata.exposure.FleetLog;
import io.avirel.fielddata.exposure.OnWingUnit;
import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.exposure.TypeRecords;
import io.avirel.fielddata.records.ChangedKeys;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The types that came onto a fleet within its complete period. Only one of those can have replaced
 * another: position names such as "1" are shared by unrelated parts.
 */
public final class Newcomers {
  public static final Newcomers NONE = new Newcomers(Map.of());

  /** {@code from} is the month of its earliest known installation. */
  record Newcomer(TypeRecords records, YearMonth from, Map<AircraftLog, List<OnWingUnit>> onWing) {}

  private final Map<Long, Map<TypeRecords, Newcomer>> byFleet;

  private Newcomers(Map<Long, Map<TypeRecords, Newcomer>> byFleet) {
    this.byFleet = byFleet;
  }

  /** Those in {@code later}, given that these are the ones in {@code earlier}. */
  public Newcomers after(RecordsSnapshot earlier, RecordsSnapshot later) {
    Set<Long> changedFleets = later.fleetsDifferingFrom(earlier);
    Map<Long, Map<TypeRecords, Newcomer>> found = new HashMap<>();
    for (Map.Entry<Long, Map<Long, TypeRecords>> type : later.byTypeAndFleet().entrySet()) {
      type.getValue()
          .forEach(
              (fleetId, records) -> {
                boolean unchanged =
                    !changedFleets.contains(fleetId)
                        && records.equals(earlier.recordsOf(type.getKey(), fleetId));
                Newcomer newcomer =
                    unchanged ? of(fleetId).get(records) : find(records, later.fleet(fleetId));
                if (newcomer != null) {
                  found.computeIfAbsent(fleetId, unused -> new HashMap<>()).put(records, newcomer);
                }
              });
    }
    return new Newcomers(found);
  }

  public Set<Long> fleetsDifferingFrom(Newcomers other) {
    return ChangedKeys.between(byFleet, other.byFleet);
  }

  Collection<Newcomer> in(FleetLog fleet) {
    return of(fleet.fleetId()).values();
  }

  private Map<TypeRecords, Newcomer> of(long fleetId) {
    return byFleet.getOrDefault(fleetId, Map.of());
  }

  private static @Nullable Newcomer find(TypeRecords records, FleetLog fleet) {
    YearMonth from =
        records.onWing().isEmpty()
            ? null
            : FittedMonths.first(records.removals(), records.onWing());
    return from != null && fleet.complete() != null && from.isAfter(fleet.complete().first())
        ? new Newcomer(
            records, from, records.onWing().stream().collect(groupingBy(OnWingUnit::aircraft)))
        : null;
  }
}
