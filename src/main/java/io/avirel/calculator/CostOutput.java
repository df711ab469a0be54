package io.avirel.calculator;

import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.Economics;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.economy.RepairFlow;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.LossOfFunction;
import io.avirel.calc.indicators.Servicing;
import io.avirel.calc.indicators.WorkBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a plan costs. {@code breakdown} holds capital parts once and the others for one year. */
public record CostOutput(
    double capital,
    double yearly,
    double psez,
    double psezPerFlightHour,
    Map<CostPart, Double> breakdown,
    Shortfalls shortfall) {
  private static final int MAX_SPARES = 10_000_000;

  static CostOutput of(CostInput input) {
    CostInput.FleetInput fleet = Require.present("fleet", input.fleet());
    Economics economics = InvalidModelException.within("fleet", fleet::toEconomics);
    CostInput.PlanInput plan = Require.present("plan", input.plan());
    Strategy strategy = Require.present("plan.strategy", plan.strategy());
    Equipment equipment = input.equipmentFor(strategy);
    Map<String, Map<CostItem, Double>> costs = input.costsByType();
    Map<String, Integer> intervals =
        byType(
            "plan.checkEveryFlights",
            plan.checkEveryFlights(),
            costs.keySet(),
            1,
            Check.MAX_INTERVAL);
    Map<String, Integer> spares =
        byType("plan.spares", plan.spares(), costs.keySet(), 0, MAX_SPARES);
    SystemInput systemInput = Require.present("system", input.system());
    SystemInput.Checked system =
        InvalidModelException.within("system", () -> systemInput.check(intervals));
    List<Optional<String>> typeOfUnit =
        Entries.convert("system.units", systemInput.units(), unit -> typeOf(unit, costs.keySet()));

    // A unit with no type, such as a common cause, has no pool and costs nothing itself.
    List<Servicing> servicing = new ArrayList<>(system.servicing());
    List<Map<CostPart, Double>> typeCosts = new ArrayList<>();
    costs.forEach(
        (type, prices) -> {
          List<Integer> positions =
              IntStream.range(0, typeOfUnit.size())
                  .filter(index -> typeOfUnit.get(index).equals(Optional.of(type)))
                  .boxed()
                  .toList();
          RepairFlow flow =
              RepairFlow.of(
                  positions.stream().map(system.model().units()::get).toList(),
                  economics.fleetHours(),
                  prices,
                  strategy,
                  equipment);
          int stock = spares.getOrDefault(type, 0);
          positions.forEach(
              index ->
                  servicing.set(
                      index, servicing.get(index).withStockOut(flow.pool().stockOut(stock))));
          typeCosts.add(flow.costWith(stock));
        });
    LossOfFunction loss = system.lossOfFunction(new WorkBudget());
    Downtime downtime = system.downtime(servicing);
    OperatingCost cost =
        OperatingCost.of(economics, equipment, typeCosts, loss.failedShare(), downtime);
    return new CostOutput(
        cost.capital(),
        cost.yearly(),
        cost.psez(),
        cost.psezPerFlightHour(),
        cost.parts(),
        Shortfalls.of(loss, downtime));
  }

  private static Optional<String> typeOf(UnitInput unit, Set<String> types) {
    return Optional.ofNullable(unit.type()).map(type -> known("type", type, types));
  }

  private static Map<String, Integer> byType(
      String field, @Nullable Map<String, Integer> given, Set<String> types, int least, int most) {
    Map<String, Integer> counts = requireNonNullElse(given, Map.of());
    counts.forEach(
        (type, count) -> {
          String path = field + "." + known(field, type, types);
          Require.between(path, Require.present(path, count), least, most);
        });
    return counts;
  }

  private static String known(String field, String type, Set<String> types) {
    if (!types.contains(type)) {
      throw new InvalidModelException(field, "there is no type '" + type + "'");
    }
    return type;
  }
}
