package io.avirel.systems;

import static java.util.stream.Collectors.toSet;

import io.avirel.database.Stored;
import io.avirel.fleet.Bases;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;

/** Reads all that one system's results depend on. */
@ApplicationScoped
public class Dossiers {
  @Inject Systems systems;
  @Inject LogicElementsLoader elementsLoader;
  @Inject Failures failures;
  @Inject Plans plans;
  @Inject Fleets fleets;
  @Inject Bases bases;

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
        elementsLoader.of(systemId, named),
        ownFailures,
        plans.of(systemId).data());
  }
}
