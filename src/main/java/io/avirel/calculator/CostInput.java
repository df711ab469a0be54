package io.avirel.calculator;

import static java.util.stream.Collectors.toMap;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.Economics;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.fleet.Costs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
          failedHourCost);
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
          new Costs(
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
                  moduleLocalDays)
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

  Equipment equipmentFor(Strategy strategy) {
    EquipmentInput given = equipment == null ? null : equipment.get(strategy);
    if (given == null && strategy == Strategy.VENDOR) {
      return Equipment.NONE;
    }
    EquipmentInput bench = Require.present("equipment." + strategy, given);
    return InvalidModelException.within(
        "equipment." + strategy,
        () ->
            new Equipment(
                bench.capital(), bench.yearlyUpkeep(), bench.falseReject(), bench.falseAccept()));
  }

  Map<String, Map<CostItem, Double>> costsByType() {
    List<Map.Entry<String, Map<CostItem, Double>>> entries =
        Entries.convert("types", types, TypeInput::toCosts);
    Require.size("types", entries, 0, SystemModel.MAX_UNITS);
    Require.uniqueIds("types", entries, Map.Entry::getKey);
    return entries.stream()
        .collect(
            toMap(
                Map.Entry::getKey,
                Map.Entry::getValue,
                (first, second) -> first,
                LinkedHashMap::new));
  }
}
