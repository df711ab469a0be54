package io.avirel.calc.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A failure's point on a probability plot.
 *
 * <p>Its rank i among n units is adjusted for survivors as in L. G. Johnson, "The Statistical
 * Treatment of Fatigue Experiments" (1964). The failed share is then (i − 0.3)/(n + 0.4), from A.
 * Benard and E. C. Bos-Levenbach, "Het uitzetten van waarnemingen op waarschijnlijkheids-papier"
 * (1953).
 */
public record MedianRank(double hours, double failedShare) {
  /**
   * One point for each failed {@link Life}, youngest first. A life that counts several units is
   * plotted at the rank of the last of them.
   */
  public static List<MedianRank> of(List<Life> lives) {
    double total = lives.stream().mapToDouble(life -> (double) life.count()).sum();
    double atRisk = total;
    double rank = 0;
    List<MedianRank> ranks = new ArrayList<>();
    for (Life life :
        lives.stream()
            .sorted(Comparator.comparingDouble(Life::hours).thenComparing(one -> !one.failed()))
            .toList()) {
      if (life.failed()) {
        rank += (double) life.count() * (total + 1 - rank) / (atRisk + 1);
        ranks.add(new MedianRank(life.hours(), (rank - 0.3) / (total + 0.4)));
      }
      atRisk -= (double) life.count();
    }
    return ranks;
  }
}
