package io.avirel.calc.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LifeTest {
  @Test
  void theShapesBoundsCoverTheTruthAsOftenAsTheySay() {
    Random random = new Random(7);
    long covered =
        IntStream.range(0, 400)
            .mapToObj(
                trial ->
                    random
                        .doubles(60)
                        .mapToObj(chance -> 1_000 * Math.sqrt(-Math.log1p(-chance)))
                        .map(age -> new Life(Math.min(age, 900), age < 900, 1))
                        .toList())
            .map(lives -> Weibull.fit(lives, 0.9).orElseThrow())
            .filter(fit -> fit.shapeLower() < 2 && fit.shapeUpper() > 2)
            .count();

    assertThat(covered).isBetween(345L, 375L);
  }

  @Test
  void survivorsRaiseTheRanksOfLaterFailures() {
    List<MedianRank> ranks =
        MedianRank.of(
            List.of(
                new Life(10, true, 1),
                new Life(20, false, 1),
                new Life(30, true, 1),
                new Life(40, false, 1)));

    assertThat(ranks.get(1).failedShare()).isCloseTo((1 + 4 / 3.0 - 0.3) / 4.4, within(1e-12));
  }

  @Test
  void aRunIsRogueOnlyIfTheOthersRarelyDoIt() {
    List<RogueUnit.Removal> removals =
        new ArrayList<>(Collections.nCopies(2, new RogueUnit.Removal("R", true, null)));
    removals.add(new RogueUnit.Removal("R", false, 24.0));
    IntStream.range(0, 10)
        .forEach(other -> removals.add(new RogueUnit.Removal("S" + other, other < 2, 500.0)));
    assertThat(RogueUnit.among(removals, 100))
        .extracting(RogueUnit::serialNumber)
        .containsExactly("R");

    removals.add(new RogueUnit.Removal("T", true, 500.0));
    assertThat(RogueUnit.among(removals, 100)).isEmpty();
  }
}
