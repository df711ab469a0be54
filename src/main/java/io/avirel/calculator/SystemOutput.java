package io.avirel.calculator;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.LossOfFunction;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.WorkBudget;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A system's probabilities and indicators. */
public record SystemOutput(
    @JsonProperty("class") SituationClass severity,
    boolean upperBound,
    List<FailureOutput> failures,
    Map<SituationClass, Double> perFlightAtLeast,
    double failedShare,
    List<UnitOutput> units,
    Shortfalls shortfall) {

  /** {@code smallestCutSet} is null for a failure that cannot occur. */
  public record FailureOutput(
      String id,
      double perFlight,
      double perFlightHour,
      double worstFlight,
      @Nullable Integer smallestCutSet) {}

  public record UnitOutput(String id, double removalRate, double noFaultFoundShare) {}

  static SystemOutput of(SystemInput input) {
    SystemInput.CheckedSystem system = input.check();
    SystemModel model = system.model();
    WorkBudget budget = new WorkBudget();
    SituationClass worst =
        SituationClass.worst(system.failures().stream().map(SystemInput.CheckedFailure::severity))
            .orElseThrow();
    Map<SituationClass, Double> atLeast = new EnumMap<>(SituationClass.class);
    for (SituationClass severity : SituationClass.limited()) {
      if (worst.isAtLeast(severity)) {
        atLeast.put(
            severity,
            model
                .analyse(system.union(failure -> failure.severity().isAtLeast(severity)), budget)
                .perFlight());
      }
    }
    LossOfFunction loss = system.lossOfFunction(budget);
    return new SystemOutput(
        worst,
        model.isUpperBound(),
        system.failures().stream()
            .map(failure -> output(failure.id(), model.analyse(failure.logic(), budget)))
            .toList(),
        atLeast,
        loss.failedShare(),
        model.units().stream()
            .map(
                unit ->
                    new UnitOutput(unit.unit().id(), unit.removalRate(), unit.noFaultFoundShare()))
            .toList(),
        Shortfalls.of(loss, system.downtime()));
  }

  private static FailureOutput output(String id, FailureCycle cycle) {
    OptionalInt smallest = cycle.smallestCutSet();
    return new FailureOutput(
        id,
        cycle.perFlight(),
        cycle.perFlightHour(),
        cycle.worstFlight(),
        smallest.isPresent() ? smallest.getAsInt() : null);
  }
}
