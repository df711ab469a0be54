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
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The one pool of spares that serves an LRU type in all systems, at given strategies and intervals.
 * It gives the type's cost and downtime for any number of spares.
 */
final class SharedPool {
  private record ServicedUnit(CheckedUnit unit, Servicing servicing) {}

  /** The units of the type that one system owns; {@code system} is its index in the problem. */
  private record SystemUse(
      int system, double stopHours, RepairFlow flow, List<ServicedUnit> units) {}

  private final PlannedType type;
  private final List<SystemUse> uses = new ArrayList<>();
  private final Pool pool;
  private final Map<CostPart, Double> costWithNoSpares;

  /** {@code strategies} has one entry for each system. */
  SharedPool(
      PlanningProblem problem,
      PlannedType type,
      List<Strategy> strategies,
      Map<String, Integer> intervals) {
    this.type = type;
    for (int index = 0; index < problem.systems().size(); index++) {
      PlannedSystem system = problem.systems().get(index);
      List<ServicedUnit> units = ownedUnits(system, intervals);
      if (!units.isEmpty()) {
        RepairFlow flow = repairFlow(problem, units, strategies.get(index));
        uses.add(new SystemUse(index, system.stopHours(), flow, units));
      }
    }
    pool = Pool.withMean(sumOverSystems(flow -> flow.pool().mean()));
    costWithNoSpares = sumCostsWithNoSpares();
  }

  /** One pool for each of the problem's types, in their order. */
  static List<SharedPool> ofEachType(PlanningProblem problem, Choice choice) {
    return problem.types().stream()
        .map(type -> new SharedPool(problem, type, choice.strategies(), choice.intervals()))
        .toList();
  }

  PlannedType type() {
    return type;
  }

  /** The type's costs, without its delays. */
  Map<CostPart, Double> costWith(int spares) {
    Map<CostPart, Double> parts = new EnumMap<>(costWithNoSpares);
    parts.put(CostPart.SPARES, spares * price(CostItem.PRICE));
    // With no spares every removal needs a loan; with some, only those that find the shelf empty.
    parts.computeIfPresent(CostPart.LOANS, (part, allLoans) -> allLoans * pool.stockOut(spares));
    return parts;
  }

  /** The type's part of PSEZ, with its delays. */
  double presentValue(Economics economics, int spares) {
    return OperatingCost.of(
            economics, Equipment.NONE, List.of(costWith(spares)), 0, downtime(spares))
        .psez();
  }

  /** The downtime that the type causes in all systems together. */
  Downtime downtime(int spares) {
    return uses.stream().map(use -> downtime(use, spares)).reduce(Downtime.NONE, Downtime::plus);
  }

  /** The downtime that the type causes in the system with this index. */
  Downtime downtime(int system, int spares) {
    for (SystemUse use : uses) {
      if (use.system() == system) {
        return downtime(use, spares);
      }
    }
    return Downtime.NONE;
  }

  private Downtime downtime(SystemUse use, int spares) {
    double stockOut = pool.stockOut(spares);
    Downtime total = Downtime.NONE;
    for (ServicedUnit serviced : use.units()) {
      Servicing servicing = serviced.servicing().withStockOut(stockOut);
      total = total.plus(Downtime.of(serviced.unit(), servicing, use.stopHours()));
    }
    return total;
  }

  double sumOverSystems(ToDoubleFunction<RepairFlow> figure) {
    return uses.stream().map(SystemUse::flow).mapToDouble(figure).sum();
  }

  private List<ServicedUnit> ownedUnits(PlannedSystem system, Map<String, Integer> intervals) {
    return system.units().stream()
        .filter(unit -> unit.own() && type.id().equals(unit.type()))
        .map(
            unit ->
                new ServicedUnit(
                    CheckedUnit.of(unit.at(intervals), system.flightHours()), unit.servicing()))
        .toList();
  }

  private RepairFlow repairFlow(
      PlanningProblem problem, List<ServicedUnit> units, Strategy strategy) {
    return RepairFlow.of(
        units.stream().map(ServicedUnit::unit).toList(),
        problem.economics().fleetHours(),
        type.costs(),
        strategy,
        requireNonNull(problem.equipment().get(strategy)));
  }

  private Map<CostPart, Double> sumCostsWithNoSpares() {
    Map<CostPart, Double> parts = new EnumMap<>(CostPart.class);
    for (SystemUse use : uses) {
      use.flow().costWith(0).forEach((part, amount) -> parts.merge(part, amount, Double::sum));
    }
    // The systems share their modules too, so one stock replaces the sum of their own.
    Pool modules = Pool.withMean(sumOverSystems(flow -> flow.modulePool().mean()));
    parts.put(
        CostPart.MODULE_STOCK,
        modules.stockFor(Pool.USUAL_PROTECTION) * price(CostItem.MODULE_PRICE));
    return parts;
  }

  private double price(CostItem item) {
    return type.costs().getOrDefault(item, 0.0);
  }
}
