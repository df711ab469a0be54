package io.avirel.systems.logic;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.causes.CommonCause;
import io.avirel.systems.causes.CommonCauseService;
import io.avirel.systems.conditions.ConditionService;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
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
  @Inject SystemService systems;
  @Inject UnitService units;
  @Inject ConditionService conditions;
  @Inject CommonCauseService causes;
  @Inject LruTypeService types;

  /** What the logic editor offers: also the units of the systems that this one takes from. */
  public LogicElements offeredTo(long systemId, Set<Long> alreadyNamed) {
    Set<Long> offered = new HashSet<>(alreadyNamed);
    units
        .inSystems(systems.get(systemId).data().takesFrom())
        .forEach(unit -> offered.add(unit.id()));
    return of(systemId, offered);
  }

  /** The system's own elements, and the given units of other systems. */
  public LogicElements of(long systemId, Set<Long> sharedUnitIds) {
    List<Stored<InstalledUnit>> all =
        Stream.concat(units.inSystem(systemId).stream(), units.withIds(sharedUnitIds).stream())
            .distinct()
            .toList();
    Set<Stored<CommonCause>> common = new TreeSet<>(Comparator.comparingLong(Stored::id));
    common.addAll(causes.inSystem(systemId));
    common.addAll(causes.striking(all));
    List<Long> memberIds =
        common.stream().flatMap(cause -> cause.data().unitIds().stream()).toList();
    List<UnitWithType> members = withTypes(systemId, units.withIds(memberIds));
    return new LogicElements(
        withTypes(systemId, all),
        conditions.inSystem(systemId),
        common.stream().map(cause -> CauseWithUnits.among(members, cause)).toList());
  }

  private List<UnitWithType> withTypes(long systemId, List<Stored<InstalledUnit>> all) {
    Set<Long> typeIds = all.stream().map(unit -> unit.data().lruTypeId()).collect(toSet());
    Set<Long> otherSystemIds =
        all.stream()
            .map(unit -> unit.data().systemId())
            .filter(id -> id != systemId)
            .collect(toSet());
    Map<Long, LruType> typesById = Stored.byId(types.withIds(typeIds));
    Map<Long, AvionicsSystem> owners = Stored.byId(systems.withIds(otherSystemIds));
    List<UnitWithType> typed = new ArrayList<>();
    for (Stored<InstalledUnit> stored : all) {
      InstalledUnit unit = stored.data();
      String owner =
          unit.systemId() == systemId ? null : requireNonNull(owners.get(unit.systemId())).name();
      typed.add(
          new UnitWithType(
              stored.id(), unit, requireNonNull(typesById.get(unit.lruTypeId())), owner));
    }
    return List.copyOf(typed);
  }
}
