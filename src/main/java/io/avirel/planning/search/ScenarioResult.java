package io.avirel.planning.search;

import io.avirel.assessment.probability.MissingInput;
import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.planning.Tradeoffs;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a search found.
 *
 * @param digest of the inputs that it read
 * @param best the cheapest feasible strategy; null if there is none
 * @param gap by how much a plan could be cheaper at most, if the search was not {@code exact}
 */
public record ScenarioResult(
    Instant at,
    String digest,
    int aircraft,
    List<TypeLine> types,
    PlanSummary today,
    List<StrategyResult> candidates,
    @Nullable Strategy best,
    boolean exact,
    double gap,
    List<Tradeoffs.Stock> bySpares,
    List<Tradeoffs.Stock> frontier,
    List<Tradeoffs.Sample> byFleetSize,
    List<Tradeoffs.Sample> byNoFaultFound,
    List<Tradeoffs.Sensitivity> sensitivities) {
  /** {@code intervalsToday} is empty if the crew notices all the type's failures. */
  public record TypeLine(String id, String title, List<Integer> intervalsToday) {
    /** Whether the plan would check some unit less often than today. */
    public boolean lengthenedBy(PlanSummary plan) {
      return !intervalsToday.isEmpty()
          && plan.intervals().getOrDefault(id, 0) > intervalsToday.get(0);
    }
  }

  /**
   * A strategy's best plan, or if none is {@code feasible} its nearest; with {@code gaps} it was
   * not tried.
   */
  public record StrategyResult(
      Strategy strategy, boolean feasible, @Nullable PlanSummary plan, List<MissingInput> gaps) {}

  public @Nullable PlanSummary bestPlan() {
    return best == null ? null : feasiblePlan(best).orElseThrow();
  }

  public List<StrategyResult> tried() {
    return candidates.stream().filter(candidate -> candidate.plan() != null).toList();
  }

  /** The parts of PSEZ that some plan has. */
  public List<CostPart> parts() {
    List<PlanSummary> plans =
        Stream.concat(
                Stream.of(today),
                candidates.stream().map(StrategyResult::plan).filter(Objects::nonNull))
            .toList();
    return Stream.of(CostPart.values())
        .filter(part -> plans.stream().anyMatch(plan -> plan.parts().getOrDefault(part, 0.0) > 0))
        .toList();
  }

  public boolean lengthens(PlanSummary plan) {
    return types.stream().anyMatch(type -> type.lengthenedBy(plan));
  }

  public Optional<PlanSummary> feasiblePlan(Strategy strategy) {
    return candidates.stream()
        .filter(candidate -> candidate.strategy() == strategy && candidate.feasible())
        .findFirst()
        .map(StrategyResult::plan);
  }
}
