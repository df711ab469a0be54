package io.avirel.calc.planning;

import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.indicators.Downtime;
import java.util.List;

/**
 * What a plan costs, and how it stands against every limit and floor.
 *
 * @param downtimes one for each system, in the problem's order
 */
public record Evaluation(
    Choice choice, OperatingCost cost, List<Downtime> downtimes, List<Demand> demands) {
  public boolean feasible() {
    return demands.stream().allMatch(Demand::holds);
  }

  public double psez() {
    return cost.psez();
  }

  double leastMargin() {
    return demands.stream()
        .filter(demand -> !demand.kind().isStructural())
        .mapToDouble(Demand::margin)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
