package io.avirel.calc.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.avirel.calc.structure.Logic;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Flies a system through its checks one flight at a time, with no formula, and compares. */
class CheckSimulationTest {
  private static final int FLIGHTS = 3_000_000;
  private static final double HOURS = 2;
  private static final Map<String, Double> MODES = Map.of("loss", 0.7, "misleading", 0.3);

  @Test
  void theModelAgreesWithSimulatedFlights() {
    List<Unit> units =
        List.of(
            new Unit("A", 0.02, 0, MODES, new Check(1, 0.01, 0.2), Deferral.NONE),
            new Unit("B", 0.01, 0, Map.of(), new Check(4, 0.05, 0.1), Deferral.NONE),
            new Unit("C", 0.004, 0, Map.of(), new Check(10, 0.02, 0.3), Deferral.NONE));
    Logic logic =
        Logic.any(
            List.of(
                Logic.all(List.of(new Logic.UnitFailed("A", "misleading"), Logic.unit("C"))),
                Logic.all(List.of(Logic.unit("A"), Logic.unit("B")))));
    SplittableRandom random = new SplittableRandom(7);
    List<Flown> flown = units.stream().map(unit -> new Flown(unit, random)).toList();

    int failedFlights = 0;
    double failedHours = 0;
    for (int flight = 1; flight <= FLIGHTS; flight++) {
      double landing = flight * HOURS;
      Flown a = flown.get(0);
      double since =
          Math.min(
              a.misleading ? Math.max(a.failsAt, flown.get(2).failsAt) : Double.POSITIVE_INFINITY,
              Math.max(a.failsAt, flown.get(1).failsAt));
      if (since <= landing) {
        failedFlights++;
        failedHours += Math.min(HOURS, landing - since);
      }
      for (Flown unit : flown) {
        unit.checkAfter(flight);
      }
    }

    SystemModel model = SystemModel.of(HOURS, units, Map.of());
    FailureCycle cycle = model.analyse(logic, new WorkBudget());
    // The counts are 10,000 and more, so 3% is at least three standard errors.
    assertThat((double) failedFlights / FLIGHTS).isCloseTo(cycle.perFlight(), withinPercentage(3));
    assertThat(failedHours / (FLIGHTS * HOURS))
        .isCloseTo(cycle.failedShare(0), withinPercentage(3));
    for (Flown unit : flown) {
      CheckedUnit expected = model.unit(unit.unit.id());
      assertThat(unit.removals / (FLIGHTS * HOURS))
          .isCloseTo(expected.removalRate(), withinPercentage(2));
      assertThat((double) unit.goodRemovals / unit.removals)
          .isCloseTo(expected.noFaultFoundShare(), withinPercentage(4));
    }
  }

  private static final class Flown {
    final Unit unit;
    final SplittableRandom random;
    double failsAt;
    boolean misleading;
    int removals;
    int goodRemovals;

    Flown(Unit unit, SplittableRandom random) {
      this.unit = unit;
      this.random = random;
      install(0);
    }

    void install(double now) {
      failsAt = now + random.nextExponential() / unit.failureRate();
      misleading = random.nextDouble() < unit.share("misleading");
    }

    void checkAfter(int flight) {
      boolean good = failsAt > flight * HOURS;
      Check check = unit.check();
      if (flight % check.everyFlights() == 0
          && random.nextDouble() < (good ? check.falseAlarm() : 1 - check.missedFailure())) {
        removals++;
        goodRemovals += good ? 1 : 0;
        install(flight * HOURS);
      }
    }
  }
}
