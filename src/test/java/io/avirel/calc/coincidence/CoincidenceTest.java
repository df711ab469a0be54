package io.avirel.calc.coincidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoincidenceTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.7, 5})
  void likeSystemsFollowThePapersCurve(double used) {
    assertThat(Coincidence.ofLikeSystems(3, used))
        .isCloseTo(Math.pow(1 / (1 - Math.exp(-used)) - 1 / used, 3), within(1e-11));
  }

  /** Each system is looked at in a random moment of its window, and must stay as it is for δ. */
  @Test
  void aSimulationOfThePulsesAgrees() {
    List<Coincidence.Member> systems =
        List.of(
            new Coincidence.Member(0.02, 46),
            new Coincidence.Member(0.004, 296),
            new Coincidence.Member(0.1, 16));
    Random random = new Random(9);
    int trials = 400_000;
    int hits = 0;
    for (int trial = 0; trial < trials; trial++) {
      int failed = 0;
      int working = 0;
      for (Coincidence.Member system : systems) {
        double window = system.hoursSinceFailure() + 4;
        double fails =
            -Math.log1p(random.nextDouble() * Math.expm1(-system.failureRate() * window))
                / system.failureRate();
        double moment = window * random.nextDouble();
        failed += moment >= fails && moment + 2 <= window ? 1 : 0;
        working += moment + 2 <= fails ? 1 : 0;
      }
      hits += failed == 2 && working == 1 ? 1 : 0;
    }
    Coincidence exact = Coincidence.of(systems, 2, 4, 2);

    assertThat(exact.overlapProbability()).isCloseTo((double) hits / trials, within(0.003));
    assertThat(exact.overlapFrequency())
        .isCloseTo(
            (exact.overlapProbability()
                    - Coincidence.of(systems, 2, 4, 2 + 1e-6).overlapProbability())
                / 1e-6,
            within(1e-7));
  }
}
