package io.avirel.systems;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.avirel.database.Stored;
import io.avirel.fleet.LruType;
import io.avirel.fleet.LruTypes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the units, conditions and common causes that a system's logic may name. */
@Singleton
public class LogicElementsLoader {
  @Inject Systems systems;
  @Inject Units units;
  @Inject Conditions conditions;
  @Inject CommonCauses causes;
  @Inject LruTypes types;

  /** What the logic editor offers: also the units of the systems that this one takes from. */
  public Parts offeredTo(long systemId, Set<Long> alreadyNamed) {
    Set<Long> offered = new HashSet<>(alreadyNamed);
    units
        .inSystems(systems.get(systemId).data().takesFrom())
        .forEach(unit -> offered.add(unit.id()));
    return of(systemId, offered);
  }

  /** The system's own elements, and the given units of other systems. */
  public Parts of(long systemId, Set<Long> sharedUnitIds) {
    List<Stored<InstalledUnit>> all =
        Stream.concat(units.inSystem(systemId).stream(), units.withIds(sharedUnitIds).stream())
            .distinct()
            .toList();
    Set<Stored<CommonCause>> common = new TreeSet<>(Comparator.comparingLong(Stored::id));
    common.addAll(causes.inSystem(systemId));
    common.addAll(causes.striking(all));
    List<Long> memberIds =
        common.stream().flatMap(cause -> cause.data().unitIds().stream()).toList();
    List<FittedUnit> members = withTypes(systemId, units.withIds(memberIds));
    return new Parts(
        withTypes(systemId, all),
        conditions.inSystem(systemId),
        common.stream().map(cause -> FittedCause.among(members, cause)).toList());
  }

  private List<FittedUnit> withTypes(long systemId, List<Stored<InstalledUnit>> all) {
    Set<Long> typeIds = all.stream().map(unit -> unit.data().lruTypeId()).collect(toSet());
    Set<Long> otherSystemIds =
        all.stream()
            .map(unit -> unit.data().systemId())
            .filter(id -> id != systemId)
            .collect(toSet());
    Map<Long, LruType> typesById = Stored.byId(types.withIds(typeIds));
    Map<Long, AvionicsSystem> owners = Stored.byId(systems.withIds(otherSystemIds));
    List<FittedUnit> typed = new ArrayList<>();
    for (Stored<InstalledUnit> stored : all) {
      InstalledUnit unit = stored.data();
      String owner =
          unit.systemId() == systemId ? null : requireNonNull(owners.get(unit.systemId())).name();
      typed.add(
          new FittedUnit(
              stored.id(), unit, requireNonNull(typesById.get(unit.lruTypeId())), owner));
    }
    return List.copyOf(typed);
  }
}
