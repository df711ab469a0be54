package io.avirel.systems;

import io.avirel.database.Stored;
import io.avirel.fleet.Basis;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.LruType;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Everything entered that a system's results depend on, read together and detached from storage.
 */
public record Dossier(
    long id,
    AvionicsSystem system,
    Fleet fleet,
    Basis basis,
    Parts parts,
    List<Stored<FunctionalFailure>> failures,
    Plan plan) {
  /** The same system if one LRU type were otherwise. */
  public Dossier withType(long lruTypeId, LruType type) {
    return withUnits(
        unit ->
            unit.unit().lruTypeId() == lruTypeId
                ? new FittedUnit(unit.id(), unit.unit(), type, unit.sharedFrom())
                : unit);
  }

  public Dossier withUnits(UnaryOperator<FittedUnit> change) {
    return new Dossier(
        id,
        system,
        fleet,
        basis,
        new Parts(
            parts.units().stream().map(change).toList(),
            parts.conditions(),
            parts.causes().stream()
                .map(
                    cause ->
                        new FittedCause(
                            cause.id(),
                            cause.cause(),
                            cause.members().stream().map(change).toList()))
                .toList()),
        failures,
        plan);
  }
}
