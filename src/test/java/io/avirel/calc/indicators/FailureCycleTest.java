package io.avirel.calc.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.avirel.calc.TooComplexException;
import io.avirel.calc.structure.Logic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureCycleTest {
  private static Unit unit(String id, double rate, int everyFlights) {
    return new Unit(id, rate, 0, Map.of(), new Check(everyFlights, 0, 0), Deferral.NONE);
  }

  private static FailureCycle allFail(double flightHours, List<Unit> units) {
    return SystemModel.of(flightHours, units, Map.of())
        .analyse(
            Logic.all(units.stream().map(unit -> Logic.unit(unit.id())).toList()),
            new WorkBudget());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 30, 1000})
  void theMeanOverAFlightHoldsHoweverFastAUnitFails(double rate) {
    double exact = 1 + Math.expm1(-rate * 10) / (rate * 10);
    assertThat(allFail(10, List.of(unit("A", rate, 1))).failedShare(0))
        .isCloseTo(exact, withinPercentage(1e-8));
  }

  @Test
  void theMeanOverAFlightHoldsForTwentyLanes() {
    List<Unit> lanes = IntStream.range(0, 20).mapToObj(lane -> unit("L" + lane, 1e-12, 1)).toList();
    assertThat(allFail(1, lanes).failedShare(0)).isCloseTo(1e-240 / 21, withinPercentage(1e-7));
  }

  @Test
  void aCyclePastAHundredThousandFlightsIsBoundedByTheLastFlightBeforeEachCheck() {
    List<Unit> units = List.of(unit("A", 1e-6, 499), unit("B", 1e-6, 503));
    assertThat(SystemModel.of(1, units, Map.of()).isUpperBound()).isTrue();
    assertThat(allFail(1, units).perFlight())
        .isCloseTo(Math.expm1(-499e-6) * Math.expm1(-503e-6), withinPercentage(1e-10));
    assertThat(SystemModel.of(1, List.of(unit("A", 1e-6, 100_000)), Map.of()).isUpperBound())
        .isFalse();
  }

  @Test
  void aDeferredUnitOutsideTheLogicLeavesItsProbabilityAlone() {
    Unit other = new Unit("B", 1e-3, 0, Map.of(), Check.PERFECT, new Deferral(100, null));
    FailureCycle cycle =
        SystemModel.of(2, List.of(unit("A", 1e-4, 1), other), Map.of())
            .analyse(Logic.unit("A"), new WorkBudget());
    assertThat(cycle.perFlight()).isCloseTo(-Math.expm1(-2e-4), withinPercentage(1e-10));
  }

  @Test
  void logicThatOutgrowsItsBudgetIsRefused() {
    List<Unit> units =
        IntStream.range(0, 60).mapToObj(index -> unit("U" + index, 1e-5, 1)).toList();
    // Naming one half first fixes the worst order for the pairs that follow.
    List<Logic> inputs =
        new ArrayList<>(
            List.of(
                Logic.all(
                    IntStream.range(0, 30).mapToObj(index -> Logic.unit("U" + index)).toList())));
    IntStream.range(0, 30)
        .forEach(
            index ->
                inputs.add(
                    Logic.all(List.of(Logic.unit("U" + index), Logic.unit("U" + (index + 30))))));
    assertThatThrownBy(
            () -> SystemModel.of(1, units, Map.of()).analyse(Logic.any(inputs), new WorkBudget()))
        .isInstanceOf(TooComplexException.class);
  }
}
