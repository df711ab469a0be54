package io.avirel.calc.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ChainTest {
  @Test
  void thePapersChannelFollowsItsCorrectedFormulas() {
    double q1 = 1e-7;
    double q2 = 2 * q1;
    double q3 = 3 * q1;
    double p = 0.25;
    Chain.Figures figures =
        Channel.parallel(List.of(q1, q1, q1), p, Integer::toString).chain().figures();

    assertThat(figures.meanStepsToFirstFailure())
        .isCloseTo(
            1 / q1 + 1 / q2 + 1 / q3 + p / (q2 * q3) + p / (q1 * q2) + p * p / (q1 * q2 * q3),
            withinPercentage(1e-10));
    assertThat(figures.meanUpSteps())
        .isCloseTo((q2 * q3 + q3 * p + p * p) / (q1 * q2 * q3), withinPercentage(1e-10));
    assertThat(figures.meanDownSteps()).isCloseTo(1 / p, withinPercentage(1e-10));
    assertThat(figures.meanCycleSteps())
        .isCloseTo(
            1 / q1 + p / (q1 * q2) + p * p / (q1 * q2 * q3) + 1 / p, withinPercentage(1e-10));
  }

  /** The subsystems themselves are simulated, restored in the order in which they failed. */
  @Test
  void aSimulationOfUnlikeSubsystemsAgrees() {
    List<Double> failures = List.of(0.02, 0.06, 0.15);
    Random random = new Random(10);
    Deque<Integer> failed = new ArrayDeque<>();
    int steps = 3_000_000;
    int down = 0;
    int outages = 0;
    for (int step = 0; step < steps; step++) {
      double draw = random.nextDouble() - 0.2;
      if (draw < 0) {
        failed.poll();
      }
      for (int subsystem = 0; subsystem < 3 && draw >= 0; subsystem++) {
        draw -= failures.get(subsystem);
        if (draw < 0 && !failed.contains(subsystem)) {
          failed.add(subsystem);
          outages += failed.size() / 3;
        }
      }
      down += failed.size() / 3;
    }
    Chain.Figures figures = Channel.parallel(failures, 0.2, Integer::toString).chain().figures();

    assertThat(figures.unavailability()).isCloseTo((double) down / steps, withinPercentage(3));
    assertThat(figures.meanCycleSteps()).isCloseTo((double) steps / outages, withinPercentage(3));
  }

  @Test
  void oneUnitHasItsClosedFormsForReadinessAndTheInverseProblem() {
    Channel unit = Channel.parallel(List.of(1e-3), 0.1, Integer::toString);

    assertThat(unit.chain().readiness())
        .hasSizeGreaterThan(10)
        .allSatisfy(
            point ->
                assertThat(point.shortfall())
                    .isCloseTo(
                        1e-3 / 0.101 * (1 - Math.pow(0.899, point.steps())),
                        withinPercentage(1e-9)));
    assertThat(unit.slowestRestoration(1e-4, 1e9).orElseThrow())
        .isCloseTo(0.1 / (1e-3 * 9_999), withinPercentage(1e-7));
    assertThat(unit.slowestRestoration(1, 25).orElseThrow()).isCloseTo(2.5, withinPercentage(1e-7));
  }
}
