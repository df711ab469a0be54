package io.avirel.calc.planning;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.Economics;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.economy.Pool;
import io.avirel.calc.economy.RepairFlow;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.Servicing;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One LRU type across the systems that own its units, before its spares are chosen. */
final class SharedPool {
  private record Use(
      int system, double stopHours, RepairFlow flow, Map<CheckedUnit, Servicing> units) {}

  private final PlannedType type;
  private final List<Use> uses = new ArrayList<>();
  private final Pool pool;
  private final Map<CostPart, Double> withNoSpares = new EnumMap<>(CostPart.class);

  SharedPool(
      PlanningProblem problem,
      PlannedType type,
      List<Strategy> strategies,
      Map<String, Integer> intervals) {
    this.type = type;
    for (int index = 0; index < problem.systems().size(); index++) {
      PlannedSystem system = problem.systems().get(index);
      Map<CheckedUnit, Servicing> units = new LinkedHashMap<>();
      system.units().stream()
          .filter(unit -> unit.own() && type.id().equals(unit.type()))
          .forEach(
              unit ->
                  units.put(
                      CheckedUnit.of(unit.at(intervals), system.flightHours()), unit.servicing()));
      if (!units.isEmpty()) {
        Strategy strategy = strategies.get(index);
        uses.add(
            new Use(
                index,
                system.stopHours(),
                RepairFlow.of(
                    List.copyOf(units.keySet()),
                    problem.economics().fleetHours(),
                    type.costs(),
                    strategy,
                    requireNonNull(problem.equipment().get(strategy))),
                units));
      }
    }
    pool = Pool.withMean(sum(flow -> flow.pool().mean()));
    uses.forEach(
        use ->
            use.flow()
                .costWith(0)
                .forEach((part, amount) -> withNoSpares.merge(part, amount, Double::sum)));
    withNoSpares.put(
        CostPart.MODULE_STOCK,
        Pool.withMean(sum(flow -> flow.modulePool().mean())).stockFor(Pool.USUAL_PROTECTION)
            * type.costs().getOrDefault(CostItem.MODULE_PRICE, 0.0));
  }

  Map<CostPart, Double> costWith(int spares) {
    Map<CostPart, Double> parts = new EnumMap<>(withNoSpares);
    parts.put(CostPart.SPARES, spares * type.costs().getOrDefault(CostItem.PRICE, 0.0));
    parts.computeIfPresent(CostPart.LOANS, (part, always) -> always * pool.stockOut(spares));
    return parts;
  }

  /** Its part of PSEZ, delays included. */
  double presentValue(Economics economics, int spares) {
    return OperatingCost.of(
            economics, Equipment.NONE, List.of(costWith(spares)), 0, downtime(spares))
        .psez();
  }

  Downtime downtime(int spares) {
    return uses.stream()
        .map(use -> downtime(use.system(), spares))
        .reduce(Downtime.NONE, Downtime::plus);
  }

  Downtime downtime(int system, int spares) {
    return uses.stream()
        .filter(use -> use.system() == system)
        .flatMap(
            use ->
                use.units().entrySet().stream()
                    .map(
                        unit ->
                            Downtime.of(
                                unit.getKey(),
                                unit.getValue().withStockOut(pool.stockOut(spares)),
                                use.stopHours())))
        .reduce(Downtime.NONE, Downtime::plus);
  }

  double sum(ToDoubleFunction<RepairFlow> value) {
    return uses.stream().map(Use::flow).mapToDouble(value).sum();
  }
}
