package io.avirel.calc.economy;

import io.avirel.calc.Require;
import io.avirel.calc.indicators.CheckedUnit;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The removals of one LRU type on their way through a strategy, before any spares are chosen. */
public final class RepairFlow {
  private final Map<CostItem, Double> costs;
  private final double removalsPerYear;
  private final double noFaultFoundShare;
  private final double checksPerYear;
  private final Handling handling;

  private RepairFlow(
      List<CheckedUnit> units,
      double fleetHours,
      Map<CostItem, Double> costs,
      Strategy strategy,
      Equipment equipment) {
    costs.forEach((item, value) -> Require.amount(item.field(), value));
    this.costs = Map.copyOf(costs);
    double removalRate = sum(units, CheckedUnit::removalRate);
    double noFaultRate = sum(units, unit -> unit.removalRate() * unit.noFaultFoundShare());
    removalsPerYear = fleetHours * removalRate;
    noFaultFoundShare = removalRate == 0 ? 0 : noFaultRate / removalRate;
    checksPerYear = sum(units, unit -> fleetHours / unit.intervalHours());
    handling = strategy.handle(noFaultFoundShare, equipment, this::cost);
  }

  /**
   * The flow of the type's {@code units} on one aircraft, across a fleet.
   *
   * @param fleetHours H, the whole fleet's flight hours a year
   * @param costs an absent item counts as 0
   */
  public static RepairFlow of(
      List<CheckedUnit> units,
      double fleetHours,
      Map<CostItem, Double> costs,
      Strategy strategy,
      Equipment equipment) {
    return new RepairFlow(units, fleetHours, costs, strategy, equipment);
  }

  /** R = H·Σr. */
  public double removalsPerYear() {
    return removalsPerYear;
  }

  public double noFaultFoundShare() {
    return noFaultFoundShare;
  }

  public double checksPerYear() {
    return checksPerYear;
  }

  public Handling handling() {
    return handling;
  }

  public Pool pool() {
    return Pool.of(removalsPerYear, handling.daysAway());
  }

  public int moduleStock() {
    return modulePool().stockFor(Pool.USUAL_PROTECTION);
  }

  /**
   * What this flow asks of a pool that it may share; {@code loanDelay} is what a loan adds to a
   * removal's delay.
   */
  public CostShare.Demand demand(
      long lruTypeId, @Nullable Integer spares, double loanDelay, Economics economics) {
    double stockOutCost =
        economics.annuityFactor()
            * removalsPerYear
            * (cost(CostItem.LOAN_COST) + loanDelay * economics.groundHourCost());
    return new CostShare.Demand(
        lruTypeId,
        pool().mean(),
        modulePool().mean(),
        spares,
        cost(CostItem.PRICE),
        cost(CostItem.MODULE_PRICE),
        stockOutCost);
  }

  public Pool modulePool() {
    return Pool.of(removalsPerYear, handling.moduleDays());
  }

  /** What the type costs with {@code spares} in its pool. */
  public Map<CostPart, Double> costWith(int spares) {
    return Map.of(
        CostPart.SPARES, spares * cost(CostItem.PRICE),
        CostPart.MODULE_STOCK, moduleStock() * cost(CostItem.MODULE_PRICE),
        CostPart.REMOVALS, removalsPerYear * handling.visits() * cost(CostItem.REMOVAL_COST),
        CostPart.HANDLING, removalsPerYear * handling.cost(),
        CostPart.LOANS, removalsPerYear * pool().stockOut(spares) * cost(CostItem.LOAN_COST),
        CostPart.CHECKS, checksPerYear * cost(CostItem.CHECK_COST));
  }

  private double cost(CostItem item) {
    return costs.getOrDefault(item, 0.0);
  }

  private static double sum(List<CheckedUnit> units, ToDoubleFunction<CheckedUnit> value) {
    return units.stream().mapToDouble(value).sum();
  }
}
