package io.avirel.calc.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class VotingProperties {
  private static List<Source> sources(Random random, DoubleSupplier working) {
    return Stream.generate(
            () -> {
              double correct = random.nextDouble();
              return new Source(
                  working.getAsDouble(), correct, (1 - correct) * random.nextDouble());
            })
        .limit(1 + random.nextInt(8))
        .toList();
  }

  private static double correctAtOne(Vote vote) {
    return vote.chances(VotingRule.AGREEING, 1).correct();
  }

  @Property(seed = "6", tries = 200)
  void equallyReliableUnlikeSourcesDoAtLeastAsWellAsTheirAverage(@ForAll long seed) {
    Random random = new Random(seed);
    double working = random.nextDouble();
    Vote vote = Vote.of(sources(random, () -> working));

    assertThat(correctAtOne(vote)).isGreaterThanOrEqualTo(correctAtOne(vote.averaged()) - 1e-14);
  }

  @Property(seed = "7", tries = 200)
  void everyPairingLiesBetweenTheWorstAndTheBest(@ForAll long seed) {
    Random random = new Random(seed);
    Vote vote = Vote.of(sources(random, random::nextDouble));

    assertThat(correctAtOne(vote))
        .isBetween(
            correctAtOne(vote.paired(false)) - 1e-14, correctAtOne(vote.paired(true)) + 1e-14);
  }

  @Property(seed = "8", tries = 200)
  void bothRulesGiveTheCorrectedClosedFormAtAQuorumOfOne(@ForAll long seed) {
    Random random = new Random(seed);
    List<Source> sources = sources(random, random::nextDouble);
    double noneCorrect =
        sources.stream()
            .mapToDouble(one -> 1 - one.working() * one.correct())
            .reduce(1, (left, right) -> left * right);
    double allSilent =
        sources.stream()
            .mapToDouble(one -> 1 - one.working() * (one.correct() + one.falseAlarm()))
            .reduce(1, (left, right) -> left * right);

    for (VotingRule rule : VotingRule.values()) {
      Vote.Chances chances = Vote.of(sources).chances(rule, 1);
      assertThat(new double[] {chances.correct(), chances.missed(), chances.falseAlarm()})
          .containsExactly(
              new double[] {1 - noneCorrect, allSilent, noneCorrect - allSilent}, within(1e-13));
    }
  }
}
