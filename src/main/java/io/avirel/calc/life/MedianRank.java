package io.avirel.calc.life;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A failure's place on a probability plot: Johnson's adjusted rank, with Benard's approximation.
 */
public record MedianRank(double hours, double failedShare) {
  /** One for each life that is a failure, at the last of its count. */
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
