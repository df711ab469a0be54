package io.avirel.calc.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The interval option and the number of spares that a search has chosen so far for each type of an
 * {@link OptionCostTable}. The search changes one instance in place, and copies it to keep a plan.
 */
final class PartialPlan {
  static final int UNDECIDED = -1;

  /** Orders complete plans of equal cost: fewer spares first, then the earlier options. */
  static final Comparator<PartialPlan> TIE_BREAK =
      Comparator.comparingInt((PartialPlan plan) -> IntStream.of(plan.spares).sum())
          .thenComparing(plan -> plan.options, Arrays::compare)
          .thenComparing(plan -> plan.spares, Arrays::compare);

  private final OptionCostTable table;
  private final int[] options;
  private final int[] spares;

  private PartialPlan(OptionCostTable table, int[] options, int[] spares) {
    this.table = table;
    this.options = options;
    this.spares = spares;
  }

  static PartialPlan undecided(OptionCostTable table) {
    int[] undecided = new int[table.typeCount()];
    Arrays.fill(undecided, UNDECIDED);
    return new PartialPlan(table, undecided, undecided.clone());
  }

  PartialPlan copy() {
    return new PartialPlan(table, options.clone(), spares.clone());
  }

  int option(int type) {
    return options[type];
  }

  void setOption(int type, int option) {
    options[type] = option;
  }

  int spares(int type) {
    return spares[type];
  }

  void setSpares(int type, int count) {
    spares[type] = count;
  }

  /** The flights between checks by type id, for the types whose interval is decided. */
  Map<String, Integer> intervalsById() {
    Map<String, Integer> intervals = new HashMap<>();
    for (int type = 0; type < options.length; type++) {
      if (options[type] != UNDECIDED) {
        intervals.putAll(table.options(type).get(options[type]).interval());
      }
    }
    return intervals;
  }

  /** The spares by type id, for a complete plan. */
  Map<String, Integer> sparesById() {
    Map<String, Integer> byId = new HashMap<>();
    for (int type = 0; type < spares.length; type++) {
      byId.put(table.typeId(type), spares[type]);
    }
    return byId;
  }
}
