package io.avirel.calc.planning;

import io.avirel.calc.economy.Strategy;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The decisions that make up a plan.
 *
 * @param strategies one for each system, since today's systems may follow different ones
 * @param intervals the flights between checks, by type id; a type with none keeps its units' own
 * @param spares by type id; a type that is absent has none
 */
public record Choice(
    List<Strategy> strategies, Map<String, Integer> intervals, Map<String, Integer> spares) {
  /** A plan in which every system follows the same strategy. */
  public static Choice of(
      PlanningProblem problem,
      Strategy strategy,
      Map<String, Integer> intervals,
      Map<String, Integer> spares) {
    return new Choice(Collections.nCopies(problem.systems().size(), strategy), intervals, spares);
  }

  public int totalSpares() {
    return spares.values().stream().mapToInt(count -> count).sum();
  }

  int sparesOf(PlannedType type) {
    return spares.getOrDefault(type.id(), 0);
  }

  Choice withInterval(Map<String, Integer> interval) {
    return new Choice(strategies, merged(intervals, interval), spares);
  }

  Choice withSpares(String type, int count) {
    return new Choice(strategies, intervals, merged(spares, Map.of(type, count)));
  }

  private static Map<String, Integer> merged(
      Map<String, Integer> base, Map<String, Integer> changes) {
    Map<String, Integer> merged = new LinkedHashMap<>(base);
    merged.putAll(changes);
    return merged;
  }
}
