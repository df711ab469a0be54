package io.avirel.calc.economy;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One system's PSEZ, split into what it can share with other systems (test equipment and pools of
 * spares) and the rest. All money is in present value.
 *
 * @param equipment the cost of the strategy's test equipment, with its upkeep
 */
public record CostShare(Strategy strategy, double equipment, double rest, List<Demand> pools) {
  /**
   * What the system needs from one LRU type's pool.
   *
   * @param away the mean number of its units that are away for repair
   * @param modulesAway the same for modules
   * @param spares the spares that it puts into the pool; null to size the pool for the usual
   *     protection
   * @param stockOutCost what its loans and their delays would cost if no removal ever found a spare
   */
  public record Demand(
      long lruTypeId,
      double away,
      double modulesAway,
      @Nullable Integer spares,
      double price,
      double modulePrice,
      double stockOutCost) {}

  /**
   * The PSEZ of the systems together. Each strategy's equipment is bought once, at the highest cost
   * that a system gives for it, and each type has one pool.
   */
  public static double total(List<CostShare> systems) {
    double equipment =
        systems.stream()
            .collect(toMap(CostShare::strategy, CostShare::equipment, Math::max, TreeMap::new))
            .values()
            .stream()
            .mapToDouble(cost -> cost)
            .sum();
    double pools =
        systems.stream()
            .flatMap(system -> system.pools().stream())
            .collect(groupingBy(Demand::lruTypeId, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .mapToDouble(CostShare::ofPool)
            .sum();
    return equipment + pools + systems.stream().mapToDouble(CostShare::rest).sum();
  }

  /**
   * The cost of one pool that serves these demands: its spares, its modules and its stock-outs.
   *
   * @param demands at least one, all for the same type
   */
  public static double ofPool(List<Demand> demands) {
    Pool pool = Pool.withMean(sum(demands, Demand::away));
    int spares = sparesOf(demands);
    int modules = Pool.withMean(sum(demands, Demand::modulesAway)).stockFor(Pool.USUAL_PROTECTION);
    return spares * demands.get(0).price()
        + modules * demands.get(0).modulePrice()
        + pool.stockOut(spares) * sum(demands, Demand::stockOutCost);
  }

  /**
   * The spares in a shared pool: the sum of what the systems put in. If one of them names no
   * number, the pool is topped up to {@link Pool#USUAL_PROTECTION}.
   */
  public static int sparesOf(List<Demand> demands) {
    int planned = (int) sum(demands, demand -> requireNonNullElse(demand.spares(), 0));
    return demands.stream().allMatch(demand -> demand.spares() != null)
        ? planned
        : Math.max(
            planned, Pool.withMean(sum(demands, Demand::away)).stockFor(Pool.USUAL_PROTECTION));
  }

  private static double sum(List<Demand> demands, ToDoubleFunction<Demand> value) {
    return demands.stream().mapToDouble(value).sum();
  }
}
