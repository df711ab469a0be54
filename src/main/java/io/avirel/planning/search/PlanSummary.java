package io.avirel.planning.search;

import static java.util.stream.Collectors.toMap;

import io.avirel.assessment.findings.Finding;
import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.planning.Choice;
import io.avirel.calc.planning.Demand;
import io.avirel.calc.planning.Evaluation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One plan, today's or a strategy's best.
 *
 * @param strategy null for today's plans where they differ
 * @param parts each part of PSEZ in today's value
 * @param demands every limit and floor, with the plan's figure
 * @param binding those that keep it from being cheaper
 */
public record PlanSummary(
    @Nullable Strategy strategy,
    double psez,
    double capital,
    double yearly,
    Map<CostPart, Double> parts,
    Map<String, Integer> intervals,
    Map<String, Integer> spares,
    List<Demand> demands,
    List<Demand> binding,
    List<Finding> findings) {
  static PlanSummary of(Evaluation plan, List<Demand> binding, List<Finding> findings) {
    OperatingCost cost = plan.cost();
    Choice choice = plan.choice();
    return new PlanSummary(
        Set.copyOf(choice.strategies()).size() == 1 ? choice.strategies().get(0) : null,
        cost.psez(),
        cost.capital(),
        cost.yearly(),
        Stream.of(CostPart.values())
            .collect(toMap(part -> part, cost::presentValue, Double::sum, TreeMap::new)),
        choice.intervals(),
        choice.spares(),
        plan.demands(),
        binding,
        findings);
  }

  public List<Demand> unmet() {
    return demands.stream().filter(demand -> !demand.holds()).toList();
  }

  /** The smallest margin of any failure; null if none has a limit. */
  public @Nullable Double safetyMargin() {
    return demands.stream()
        .filter(demand -> demand.kind() == Demand.Kind.FAILURE)
        .map(Demand::margin)
        .min(Double::compare)
        .orElse(null);
  }

  public double saving(PlanSummary today) {
    return today.psez - psez;
  }

  /**
   * The years until lower yearly costs repay the added capital; 0 with none added, and null for
   * never.
   */
  public @Nullable Double paybackYears(PlanSummary today) {
    if (capital <= today.capital) {
      return 0.0;
    }
    return yearly < today.yearly ? (capital - today.capital) / (today.yearly - yearly) : null;
  }
}
