package io.avirel.calc.planning;

import static java.util.stream.Collectors.toSet;

import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.structure.Logic;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A system and what it must meet.
 *
 * @param loss when its function is lost; null if only its limits matter
 * @param floors the largest shortfall allowed, for each indicator that has a floor
 */
public record PlannedSystem(
    String name,
    double flightHours,
    double missionHours,
    double stopHours,
    List<PlannedUnit> units,
    Map<String, Double> conditions,
    List<Limited> failures,
    @Nullable Logic loss,
    double failedHourCost,
    Map<Demand.Kind, Double> floors) {
  /** {@code limit} is per flight hour, and null for a class that has none. */
  public record Limited(String name, Logic logic, @Nullable Double limit, boolean catastrophic) {}

  public SystemModel at(Map<String, Integer> intervals) {
    return SystemModel.of(
        flightHours, units.stream().map(unit -> unit.at(intervals)).toList(), conditions);
  }

  Set<String> types() {
    return units.stream().map(PlannedUnit::type).filter(Objects::nonNull).collect(toSet());
  }

  PlannedSystem withUnits(UnaryOperator<PlannedUnit> change) {
    return new PlannedSystem(
        name,
        flightHours,
        missionHours,
        stopHours,
        units.stream().map(change).toList(),
        conditions,
        failures,
        loss,
        failedHourCost,
        floors);
  }
}
