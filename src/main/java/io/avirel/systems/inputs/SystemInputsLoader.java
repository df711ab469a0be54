package io.avirel.systems.inputs;

import static java.util.stream.Collectors.toSet;

import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.bases.BasisService;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.logic.LogicElementsLoader;
import io.avirel.systems.plans.PlanService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;

/** Reads all that one system's results depend on. */
@ApplicationScoped
public class SystemInputsLoader {
  @Inject SystemService systems;
  @Inject LogicElementsLoader elementsLoader;
  @Inject FailureService failures;
  @Inject PlanService plans;
  @Inject FleetService fleets;
  @Inject BasisService bases;

  public SystemInputs of(long systemId) {
    AvionicsSystem system = systems.get(systemId).data();
    Fleet fleet = fleets.get(system.fleetId()).data();
    List<Stored<FunctionalFailure>> ownFailures = failures.inSystem(systemId);
    Set<Long> named =
        ownFailures.stream().flatMap(failure -> failure.data().unitIds().stream()).collect(toSet());
    return new SystemInputs(
        systemId,
        system,
        fleet,
        bases.get(fleet.basisId()).data(),
        elementsLoader.of(systemId, named),
        ownFailures,
        plans.of(systemId).data());
  }
}
