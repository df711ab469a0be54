package io.avirel.calc.planning;

import static java.util.stream.Collectors.toSet;

import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.structure.Logic;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A system to plan for, with the limits and floors that it must meet.
 *
 * @param flightHours T, the length of one flight
 * @param missionHours θ, how long it must work once called on
 * @param stopHours how long the aircraft stands between flights anyway
 * @param conditions each condition's probability per flight
 * @param loss the logic of losing its function; null if only its failures' limits matter
 * @param failedHourCost the cost of each hour flown without the function; 0 unless that is priced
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
  /** A functional failure and its limit per flight hour, which is null if its class has none. */
  public record Limited(String name, Logic logic, @Nullable Double limit, boolean catastrophic) {}

  /** The system with its scheduled units checked at these intervals, in flights by type id. */
  public SystemModel at(Map<String, Integer> intervals) {
    return SystemModel.of(
        flightHours, units.stream().map(unit -> unit.at(intervals)).toList(), conditions);
  }

  Set<String> typeIds() {
    return units.stream().map(PlannedUnit::type).filter(Objects::nonNull).collect(toSet());
  }

  boolean usesAny(List<PlannedType> types) {
    return types.stream().map(PlannedType::id).anyMatch(typeIds()::contains);
  }

  /** The downtime of its own units that have no type, which no plan changes. */
  Downtime fixedDowntime() {
    return units.stream()
        .filter(unit -> unit.own() && unit.type() == null)
        .map(
            unit ->
                Downtime.of(CheckedUnit.of(unit.unit(), flightHours), unit.servicing(), stopHours))
        .reduce(Downtime.NONE, Downtime::plus);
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
