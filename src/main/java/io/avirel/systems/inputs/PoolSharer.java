package io.avirel.systems.inputs;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.Unit;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.units.InstalledUnit;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Another system of the fleet that draws on the same pool of spares.
 *
 * @param units its units of the pool's LRU type
 * @param line its plan for that type
 */
public record PoolSharer(
    long systemId,
    String name,
    List<InstalledUnit> units,
    Strategy strategy,
    MaintenancePlan.Bench bench,
    MaintenancePlan.TypePlan line) {
  /** Its units in the model, numbered from 0. The type must have a rate. */
  public List<Unit> modelUnits(LruType type, Fleet fleet) {
    return IntStream.range(0, units.size())
        .mapToObj(
            index ->
                new UnitWithType(index, units.get(index), type, null)
                    .at(requireNonNull(type.failureRate()), fleet))
        .toList();
  }
}
