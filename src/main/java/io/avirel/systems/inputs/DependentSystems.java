package io.avirel.systems.inputs;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import io.avirel.platform.persistence.Stored;
import io.avirel.systems.SystemService;
import io.avirel.systems.causes.CommonCauseService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds the systems whose {@link SystemInputs} hold something, and so whose results depend on it.
 */
@Singleton
public class DependentSystems {
  @Inject SystemService systems;
  @Inject UnitService units;
  @Inject CommonCauseService causes;
  @Inject FailureService failures;

  /** Those that own or name one of the units, or a unit that shares a common cause with one. */
  public Set<Long> onUnits(List<Stored<InstalledUnit>> changed) {
    List<Stored<InstalledUnit>> used = new ArrayList<>(changed);
    used.addAll(
        units.withIds(
            causes.striking(changed).stream()
                .flatMap(cause -> cause.data().unitIds().stream())
                .toList()));
    return Stream.concat(
            used.stream().map(unit -> unit.data().systemId()),
            failures.using(used).stream().map(failure -> failure.data().systemId()))
        .collect(toCollection(TreeSet::new));
  }

  public Set<Long> onType(long lruTypeId) {
    return onUnits(units.ofType(lruTypeId));
  }

  /** Those that draw on the same pool of spares as one of these units of the system. */
  public Set<Long> sharingPools(long systemId, List<InstalledUnit> ownUnits) {
    List<Long> typeIds = ownUnits.stream().map(InstalledUnit::lruTypeId).distinct().toList();
    return units.ofTypesInFleet(typeIds, systems.get(systemId).data().fleetId()).stream()
        .map(unit -> unit.data().systemId())
        .collect(toSet());
  }

  /** Those that name the system as taking over a function. */
  public Set<Long> backedUpBy(long systemId) {
    return failures.takenOverBy(systemId).stream()
        .map(failure -> failure.data().systemId())
        .collect(toSet());
  }
}
