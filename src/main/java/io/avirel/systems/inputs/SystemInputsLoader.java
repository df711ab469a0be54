package io.avirel.systems.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.bases.BasisService;
import io.avirel.fleet.defaults.FleetDefaultsService;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.logic.LogicElements;
import io.avirel.systems.logic.LogicElementsLoader;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.plans.PlanService;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads all that one system's results depend on. */
@ApplicationScoped
public class SystemInputsLoader {
  @Inject SystemService systems;
  @Inject LogicElementsLoader elementsLoader;
  @Inject UnitService units;
  @Inject FailureService failures;
  @Inject PlanService plans;
  @Inject FleetService fleets;
  @Inject BasisService bases;
  @Inject FleetDefaultsService defaults;

  public SystemInputs of(long systemId) {
    return with(systemId, failures.inSystem(systemId));
  }

  /** The system as it would be with just these failures. */
  public SystemInputs with(long systemId, List<Stored<FunctionalFailure>> ownFailures) {
    AvionicsSystem system = systems.get(systemId).data();
    Fleet fleet = fleets.get(system.fleetId()).data();

    Set<Long> named =
        ownFailures.stream().flatMap(failure -> failure.data().unitIds().stream()).collect(toSet());
    LogicElements elements = elementsLoader.of(systemId, named);
    return new SystemInputs(
        systemId,
        system,
        fleet,
        bases.get(fleet.basisId()).data(),
        elements,
        ownFailures,
        plans.of(systemId).data(),
        poolSharers(systemId, system.fleetId(), elements.ownUnitsByType().keySet()),
        backups(ownFailures),
        defaults.of(system.fleetId()).data());
  }

  private List<PoolSharer> poolSharers(long systemId, long fleetId, Set<Long> typeIds) {
    Map<Long, List<InstalledUnit>> bySystem =
        units.ofTypesInFleet(typeIds, fleetId).stream()
            .map(Stored::data)
            .filter(unit -> unit.systemId() != systemId)
            .collect(groupingBy(InstalledUnit::systemId));
    Map<Long, MaintenancePlan> theirPlans = plans.withoutIntervals(bySystem.keySet());
    List<PoolSharer> sharers = new ArrayList<>();
    for (Stored<AvionicsSystem> other : systems.withIds(bySystem.keySet())) {
      MaintenancePlan plan = requireNonNull(theirPlans.get(other.id()));
      requireNonNull(bySystem.get(other.id())).stream()
          .collect(groupingBy(InstalledUnit::lruTypeId, TreeMap::new, Collectors.toList()))
          .forEach(
              (typeId, alike) ->
                  sharers.add(
                      new PoolSharer(
                          other.id(),
                          other.data().name(),
                          alike,
                          plan.strategy(),
                          plan.bench(),
                          plan.line(typeId))));
    }
    return List.copyOf(sharers);
  }

  private List<BackupSystem> backups(List<Stored<FunctionalFailure>> ownFailures) {
    Set<Long> ids =
        ownFailures.stream()
            .flatMap(failure -> failure.data().backupIds().stream())
            .collect(toSet());
    List<FunctionalFailure> losses = failures.lossesIn(ids).stream().map(Stored::data).toList();
    return systems.withIds(ids).stream()
        .map(
            backup ->
                new BackupSystem(
                    backup.id(),
                    backup.data().name(),
                    losses.stream()
                        .filter(loss -> loss.systemId() == backup.id())
                        .map(FunctionalFailure::when)
                        .filter(Objects::nonNull)
                        .toList()))
        .toList();
  }
}
