package io.avirel.workbook.sheets;

import jakarta.inject.Singleton;
import java.util.List;

/**
 * All the sheets, in the order in which they are stored: each names only records of those before
 * it.
 */
@Singleton
public class ModelSheets {
  private final List<ModelSheet> all;

  ModelSheets(
      LruTypeSheet types,
      SystemSheet systems,
      UnitSheet units,
      ConditionSheet conditions,
      CauseSheet causes,
      FailureSheet failures,
      EffectSheet effects,
      PlanSheet plans,
      SparesSheet spares) {
    all = List.of(types, systems, units, conditions, causes, failures, effects, plans, spares);
  }

  public List<ModelSheet> all() {
    return all;
  }
}
