package io.avirel.systems;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.avirel.database.Stored;
import io.avirel.fleet.Bases;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.fleet.LruType;
import io.avirel.fleet.LruTypes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Gathers a system's records from their registers. */
@ApplicationScoped
public class Dossiers {
  @Inject Systems systems;
  @Inject Units units;
  @Inject Conditions conditions;
  @Inject CommonCauses causes;
  @Inject Failures failures;
  @Inject Plans plans;
  @Inject Fleets fleets;
  @Inject Bases bases;
  @Inject LruTypes types;

  public Dossier of(long systemId) {
    AvionicsSystem system = systems.get(systemId).data();
    Fleet fleet = fleets.get(system.fleetId()).data();
    List<Stored<FunctionalFailure>> ownFailures = failures.inSystem(systemId);
    Set<Long> named =
        ownFailures.stream().flatMap(failure -> failure.data().unitIds().stream()).collect(toSet());
    return new Dossier(
        systemId,
        system,
        fleet,
        bases.get(fleet.basisId()).data(),
        parts(systemId, named),
        ownFailures,
        plans.of(systemId).data());
  }

  Parts partsOf(FunctionalFailure failure) {
    return parts(failure.systemId(), failure.unitIds());
  }

  /** What the structure editor offers: also the units of the systems that this one takes from. */
  public Parts partsOffered(long systemId, Set<Long> alreadyNamed) {
    Set<Long> offered = new HashSet<>(alreadyNamed);
    units
        .inSystems(systems.get(systemId).data().takesFrom())
        .forEach(unit -> offered.add(unit.id()));
    return parts(systemId, offered);
  }

  private Parts parts(long systemId, Set<Long> alsoUnits) {
    List<Stored<InstalledUnit>> all =
        Stream.concat(units.inSystem(systemId).stream(), units.withIds(alsoUnits).stream())
            .distinct()
            .toList();
    Set<Stored<CommonCause>> common = new TreeSet<>(Comparator.comparingLong(Stored::id));
    common.addAll(causes.inSystem(systemId));
    common.addAll(causes.striking(all));
    List<FittedUnit> members =
        fit(
            systemId,
            units.withIds(
                common.stream().flatMap(cause -> cause.data().unitIds().stream()).toList()));
    return new Parts(
        fit(systemId, all),
        conditions.inSystem(systemId),
        common.stream().map(cause -> FittedCause.among(members, cause)).toList());
  }

  private List<FittedUnit> fit(long systemId, List<Stored<InstalledUnit>> all) {
    Map<Long, LruType> typesById =
        Stored.byId(
            types.withIds(all.stream().map(unit -> unit.data().lruTypeId()).collect(toSet())));
    Map<Long, AvionicsSystem> owners =
        Stored.byId(
            systems.withIds(
                all.stream()
                    .map(unit -> unit.data().systemId())
                    .filter(id -> id != systemId)
                    .collect(toSet())));
    List<FittedUnit> fitted = new ArrayList<>();
    for (Stored<InstalledUnit> stored : all) {
      InstalledUnit unit = stored.data();
      String owner =
          unit.systemId() == systemId ? null : requireNonNull(owners.get(unit.systemId())).name();
      fitted.add(
          new FittedUnit(
              stored.id(), unit, requireNonNull(typesById.get(unit.lruTypeId())), owner));
    }
    return List.copyOf(fitted);
  }
}
