package io.avirel.calc.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Serves removals from a pool, first come first served, and counts those whose spare comes after
 * their deferral.
 */
class LateSparesSimulationTest {
  private static final int REMOVALS = 400_000;
  private static final int SPARES = 3;
  private static final double HOURS_PER_AIRCRAFT = 3_650;
  private static final double VENDOR_DAYS = 35;
  private static final double TEST_DAYS = 2;

  private static CheckedUnit unit(double waitDays) {
    return CheckedUnit.of(
        new Unit(
            "A",
            2e-4,
            2e-4,
            Map.of(),
            new Check(1, 0, 0),
            new Deferral(Deferral.hoursIn(waitDays, HOURS_PER_AIRCRAFT), null)),
        2);
  }

  private static RepairFlow flow(CheckedUnit unit, Strategy strategy) {
    return RepairFlow.of(
        List.of(unit),
        30 * HOURS_PER_AIRCRAFT,
        Map.of(CostItem.VENDOR_DAYS, VENDOR_DAYS, CostItem.TEST_DAYS, TEST_DAYS),
        strategy,
        new Equipment(0, 0, 0, 0));
  }

  private static double modelled(double waitDays, Strategy strategy) {
    CheckedUnit unit = unit(waitDays);
    SparesPool.PoolUser user = new SparesPool.PoolUser(flow(unit, strategy), List.of(), 1);
    return SparesPool.of(List.of(user), HOURS_PER_AIRCRAFT).stockOut(unit, SPARES);
  }

  private static double simulated(double waitDays, Strategy strategy) {
    RepairFlow flow = flow(unit(waitDays), strategy);
    SplittableRandom random = new SplittableRandom(3);
    double[] removedAt = new double[REMOVALS];
    // The first few are the spares, which are on the shelf from the start.
    double[] onShelfAt = new double[SPARES + REMOVALS];
    double day = 0;
    for (int removal = 0; removal < REMOVALS; removal++) {
      day += random.nextExponential() * 365 / flow.removalsPerYear();
      removedAt[removal] = day;
      boolean faulty = random.nextDouble() >= flow.noFaultFoundShare();
      onShelfAt[SPARES + removal] =
          day
              + (strategy == Strategy.VENDOR
                  ? VENDOR_DAYS
                  : TEST_DAYS + (faulty ? VENDOR_DAYS : 0));
    }
    Arrays.sort(onShelfAt);
    return (double)
            IntStream.range(0, REMOVALS)
                .filter(removal -> onShelfAt[removal] > removedAt[removal] + waitDays)
                .count()
        / REMOVALS;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3, 10, 25})
  void withOneRouteTheModelIsExact(double waitDays) {
    assertThat(modelled(waitDays, Strategy.VENDOR))
        .isCloseTo(simulated(waitDays, Strategy.VENDOR), withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 10, 25})
  void withTwoRoutesItErrsOnTheSafeSide(double waitDays) {
    assertThat(modelled(waitDays, Strategy.SCREEN))
        .isGreaterThan(simulated(waitDays, Strategy.SCREEN))
        .isLessThan(modelled(0, Strategy.SCREEN));
  }

  @Test
  void aUnitThatCanWaitOutTheRepairIsNeverLate() {
    assertThat(modelled(VENDOR_DAYS + 1, Strategy.VENDOR))
        .isEqualTo(simulated(VENDOR_DAYS + 1, Strategy.VENDOR))
        .isZero();
  }
}
