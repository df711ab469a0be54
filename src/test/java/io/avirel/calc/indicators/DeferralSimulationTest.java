package io.avirel.calc.indicators;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.calc.structure.Logic;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Flies two deferrable lanes one flight at a time, with no formula, and compares. */
class DeferralSimulationTest {
  private static final int FLIGHTS = 60_000_000;
  private static final double HOURS = 2;
  private static final double RATE = 1e-3;
  private static final int DEFERRED_FLIGHTS = 10;

  @Test
  void theModelBearsOutSimulatedDeferralsAndErrsOnTheSafeSide() {
    SplittableRandom random = new SplittableRandom(5);
    double failsInAFlight = -Math.expm1(-RATE * HOURS);
    // For each lane, the flights for which it may still stay failed.
    int[] flightsLeft = new int[2];
    int lossesOfBoth = 0;
    int deferredFlights = 0;
    for (int flight = 0; flight < FLIGHTS; flight++) {
      deferredFlights += flightsLeft[0] > 0 ? 1 : 0;
      int failedAtLanding = 0;
      for (int lane = 0; lane < 2; lane++) {
        if (flightsLeft[lane] > 0) {
          flightsLeft[lane]--;
          failedAtLanding++;
        } else if (random.nextDouble() < failsInAFlight) {
          flightsLeft[lane] = DEFERRED_FLIGHTS;
          failedAtLanding++;
        }
      }
      if (failedAtLanding == 2) {
        // No list lets the aircraft leave like this, so both are replaced.
        lossesOfBoth++;
        Arrays.fill(flightsLeft, 0);
      }
    }

    SystemModel model = SystemModel.of(HOURS, List.of(lane("A"), lane("B")), Map.of());
    double perFlight =
        model
            .analyse(Logic.all(List.of(Logic.unit("A"), Logic.unit("B"))), new WorkBudget())
            .perFlight();
    // About 4,800 losses give a standard error of 1.5%. The model is of first order in r·h = 2%.
    assertThat(perFlight / ((double) lossesOfBoth / FLIGHTS)).isBetween(0.99, 1.07);
    assertThat(
            model.unit("A").deferredShare(DEFERRED_FLIGHTS * HOURS)
                / ((double) deferredFlights / FLIGHTS))
        .isBetween(1.0, 1.05);
  }

  private static Unit lane(String id) {
    return new Unit(
        id, RATE, 0, Map.of(), new Check(1, 0, 0), new Deferral(DEFERRED_FLIGHTS * HOURS, null));
  }
}
