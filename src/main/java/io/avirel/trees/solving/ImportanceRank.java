package io.avirel.trees.solving;

import io.avirel.calc.structure.Importance;
import java.util.Comparator;

/**
 * One line of "which unit to improve first". An infinite worth is the string "Infinity" in JSON.
 *
 * @param without the failure's probability if this never fails
 * @param with the same if it has certainly failed
 */
public record ImportanceRank(
    String name,
    String label,
    double without,
    double with,
    double birnbaum,
    double fussellVesely,
    double riskAchievementWorth,
    double riskReductionWorth) {
  public static final Comparator<ImportanceRank> BEST_FIRST =
      Comparator.comparingDouble(ImportanceRank::fussellVesely)
          .thenComparingDouble(ImportanceRank::birnbaum)
          .reversed();

  public static ImportanceRank of(String name, String label, Importance importance) {
    return new ImportanceRank(
        name,
        label,
        importance.without(),
        importance.with(),
        importance.birnbaum(),
        importance.fussellVesely(),
        importance.riskAchievementWorth(),
        importance.riskReductionWorth());
  }

  /** The Fussell–Vesely share as the length of a bar, in per cent. */
  public long bar() {
    return Math.round(100 * Math.max(0, Math.min(1, fussellVesely)));
  }
}
