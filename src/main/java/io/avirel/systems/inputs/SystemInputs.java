package io.avirel.systems.inputs;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.bases.CertificationBasis;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.logic.CauseWithUnits;
import io.avirel.systems.logic.LogicElements;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.plans.MaintenancePlan;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Everything entered that a system's results depend on, read together and detached from storage.
 *
 * <p>A scenario's result keeps a digest of this as JSON, so renaming a field there would mark every
 * stored result as outdated.
 */
public record SystemInputs(
    long id,
    AvionicsSystem system,
    Fleet fleet,
    CertificationBasis basis,
    @JsonProperty("parts") LogicElements elements,
    List<Stored<FunctionalFailure>> failures,
    MaintenancePlan plan) {
  /** The same system if one LRU type were otherwise. */
  public SystemInputs withType(long lruTypeId, LruType type) {
    return withUnits(
        unit ->
            unit.unit().lruTypeId() == lruTypeId
                ? new UnitWithType(unit.id(), unit.unit(), type, unit.sharedFrom())
                : unit);
  }

  public SystemInputs withUnits(UnaryOperator<UnitWithType> change) {
    return new SystemInputs(
        id,
        system,
        fleet,
        basis,
        new LogicElements(
            elements.units().stream().map(change).toList(),
            elements.conditions(),
            elements.causes().stream()
                .map(
                    cause ->
                        new CauseWithUnits(
                            cause.id(),
                            cause.cause(),
                            cause.members().stream().map(change).toList()))
                .toList()),
        failures,
        plan);
  }
}
