package io.avirel.calculator;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.Economics;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.planning.Demand;
import io.avirel.calc.planning.PlannedSystem;
import io.avirel.calc.planning.PlannedType;
import io.avirel.calc.planning.PlannedUnit;
import io.avirel.calc.planning.PlanningProblem;
import io.avirel.fleet.lrutypes.LruCosts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A system with its fleet, its LRU types' costs and one plan. Absent costs and spares are 0. */
public record CostInput(
    @Nullable FleetInput fleet,
    @Nullable SystemInput system,
    @Nullable List<TypeInput> types,
    @Nullable Map<Strategy, EquipmentInput> equipment,
    @Nullable PlanInput plan) {

  public record FleetInput(
      @Nullable Integer aircraft,
      @Nullable Double flightHoursPerYear,
      @Nullable Integer years,
      double discountRate,
      double groundHourCost,
      double failedHourCost) {
    Economics toEconomics() {
      double count = Require.between("aircraft", Require.present("aircraft", aircraft), 1, 1e6);
      double hours =
          Require.positive(
              "flightHoursPerYear",
              Require.present("flightHoursPerYear", flightHoursPerYear),
              8_784);
      return new Economics(
          count * hours,
          Require.present("years", years),
          discountRate,
          groundHourCost,
          failedHourCost,
          hours);
    }
  }

  public record TypeInput(
      @Nullable String id,
      double price,
      double removalCost,
      double checkCost,
      double loanCost,
      double shippingCost,
      double noFaultFee,
      double vendorRepairCost,
      double vendorDays,
      double testCost,
      double testDays,
      double swapCost,
      double swapDays,
      double modulePrice,
      double moduleVendorCost,
      double moduleLocalCost,
      double moduleLocalDays) {
    Map.Entry<String, Map<CostItem, Double>> toCosts() {
      Map<CostItem, Double> costs =
          new LruCosts(
                  price,
                  removalCost,
                  checkCost,
                  loanCost,
                  shippingCost,
                  noFaultFee,
                  vendorRepairCost,
                  vendorDays,
                  testCost,
                  testDays,
                  swapCost,
                  swapDays,
                  modulePrice,
                  moduleVendorCost,
                  moduleLocalCost,
                  moduleLocalDays,
                  null)
              .known();
      costs.forEach((item, value) -> Require.amount(item.field(), value));
      return Map.entry(Require.present("id", id), costs);
    }
  }

  public record EquipmentInput(
      double capital, double yearlyUpkeep, double falseReject, double falseAccept) {}

  /** The intervals and spares are by type id. */
  public record PlanInput(
      @Nullable Strategy strategy,
      @Nullable Map<String, Integer> checkEveryFlights,
      @Nullable Map<String, Integer> spares) {}

  /** The one system as a problem to plan; {@code floors} are shortfalls. */
  PlanningProblem toProblem(
      List<Integer> checkOptions,
      int maxSpares,
      Map<SituationClass, Double> limits,
      Map<Demand.Kind, Double> floors) {
    FleetInput givenFleet = Require.present("fleet", fleet);
    Economics economics = InvalidModelException.within("fleet", givenFleet::toEconomics);
    List<PlannedType> planned =
        RequestLists.convert("types", types, TypeInput::toCosts).stream()
            .map(type -> new PlannedType(type.getKey(), type.getValue(), checkOptions))
            .toList();
    Require.size("types", planned, 0, SystemModel.MAX_UNITS);
    Set<String> ids = Require.uniqueIds("types", planned, PlannedType::id).keySet();
    SystemInput givenSystem = Require.present("system", system);
    SystemInput.CheckedSystem checked = InvalidModelException.within("system", givenSystem::check);
    // A unit with no type has no pool and costs nothing itself.
    List<PlannedUnit> units =
        RequestLists.convert(
            "system.units",
            givenSystem.units(),
            unit ->
                new PlannedUnit(
                    unit.toUnit(),
                    unit.type() == null ? null : known("type", unit.type(), ids),
                    !unit.evident(),
                    true,
                    unit.toServicing()));
    List<PlannedSystem.Limited> failures =
        checked.failures().stream()
            .map(
                failure ->
                    PlannedSystem.Limited.of(
                        failure.id(),
                        failure.logic(),
                        limits.get(failure.severity()),
                        failure.severity()))
            .toList();
    PlannedSystem only =
        new PlannedSystem(
            "system",
            checked.model().flightHours(),
            checked.missionHours(),
            checked.stopHours(),
            units,
            checked.model().conditions(),
            failures,
            checked.logicOf(SystemInput.CheckedFailure::losesFunction),
            economics.failedHourCost(),
            floors,
            checked.model().commonCauses(),
            checked.model().jointDeferrals(),
            null);
    return new PlanningProblem(
        economics,
        List.of(only),
        planned.stream().map(type -> withOneOptionIfIdle(type, units)).toList(),
        benches(),
        maxSpares);
  }

  static String known(String field, String type, Set<String> types) {
    if (!types.contains(type)) {
      throw new InvalidModelException(field, "there is no type '" + type + "'");
    }
    return type;
  }

  /** Where the crew notices all of a type's failures, every option is as good as the first. */
  private static PlannedType withOneOptionIfIdle(PlannedType type, List<PlannedUnit> units) {
    return units.stream().anyMatch(unit -> unit.scheduled() && type.id().equals(unit.type()))
        ? type
        : new PlannedType(type.id(), type.costs(), type.checkOptions().stream().limit(1).toList());
  }

  private Map<Strategy, Equipment> benches() {
    Map<Strategy, Equipment> benches = new EnumMap<>(Map.of(Strategy.VENDOR, Equipment.NONE));
    requireNonNullElse(equipment, Map.<Strategy, EquipmentInput>of())
        .forEach(
            (strategy, given) -> {
              EquipmentInput bench = Require.present("equipment." + strategy, given);
              benches.put(
                  strategy,
                  InvalidModelException.within(
                      "equipment." + strategy,
                      () ->
                          new Equipment(
                              bench.capital(),
                              bench.yearlyUpkeep(),
                              bench.falseReject(),
                              bench.falseAccept())));
            });
    return benches;
  }
}
