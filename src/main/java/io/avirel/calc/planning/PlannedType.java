package io.avirel.calc.planning;

import io.avirel.calc.economy.CostItem;
import java.util.List;
import java.util.Map;

/** An LRU type. {@code checkOptions} is empty if its units keep their own intervals. */
public record PlannedType(String id, Map<CostItem, Double> costs, List<Integer> checkOptions) {
  /** At least one, since keeping the intervals is a choice too. */
  int options() {
    return Math.max(1, checkOptions.size());
  }

  Map<String, Integer> interval(int option) {
    return checkOptions.isEmpty() ? Map.of() : Map.of(id, checkOptions.get(option));
  }
}
