package io.avirel.calculator;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.LatentRisk;
import io.avirel.calc.indicators.LossOfFunction;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.structure.Logic;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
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
      @Nullable Integer smallestCutSet,
      @Nullable LatentRisk latent,
      List<DispatchOutput> dispatch) {}

  /** {@code perFlightHour} is null if the failure is {@code present}. */
  public record DispatchOutput(
      List<String> units, boolean present, @Nullable Double perFlightHour) {}

  public record UnitOutput(String id, double removalRate, double noFaultFoundShare) {}

  static SystemOutput of(SystemInput input) {
    SystemInput.CheckedSystem system = input.check();
    SystemModel model = system.model();
    WorkBudget budget = new WorkBudget();
    SituationClass worst =
        SituationClass.worst(system.failures().stream().map(SystemInput.CheckedFailure::severity))
            .orElseThrow();
    AtomicBoolean upperBound = new AtomicBoolean();
    Function<List<Logic>, FailureCycle> analyse =
        logic -> {
          FailureCycle cycle = model.analyseAny(logic, budget);
          upperBound.compareAndSet(false, cycle.isUpperBound());
          return cycle;
        };
    Map<SituationClass, Double> atLeast = new EnumMap<>(SituationClass.class);
    for (SituationClass severity : SituationClass.limited()) {
      if (worst.isAtLeast(severity)) {
        atLeast.put(
            severity,
            analyse
                .apply(system.logicOf(failure -> failure.severity().isAtLeast(severity)))
                .perFlight());
      }
    }
    LossOfFunction loss =
        LossOfFunction.of(
            analyse.apply(system.logicOf(SystemInput.CheckedFailure::losesFunction)),
            system.missionHours());
    List<FailureOutput> failures =
        system.failures().stream()
            .map(
                failure ->
                    output(
                        failure.id(), analyse.apply(List.of(failure.logic())), model.flightHours()))
            .toList();
    return new SystemOutput(
        worst,
        upperBound.get(),
        failures,
        atLeast,
        loss.failedShare(),
        model.units().stream()
            .map(
                unit ->
                    new UnitOutput(unit.unit().id(), unit.removalRate(), unit.noFaultFoundShare()))
            .toList(),
        Shortfalls.of(loss, system.downtime()));
  }

  private static FailureOutput output(String id, FailureCycle cycle, double flightHours) {
    OptionalInt smallest = cycle.smallestCutSet();
    return new FailureOutput(
        id,
        cycle.perFlight(),
        cycle.perFlightHour(),
        cycle.worstFlight(),
        smallest.isPresent() ? smallest.getAsInt() : null,
        cycle.weaknesses().latentRisk().orElse(null),
        cycle.perFlightByDispatch().dispatched().stream()
            .map(
                one ->
                    new DispatchOutput(
                        one.configuration().units(),
                        one.mean() == null,
                        one.mean() == null ? null : one.mean() / flightHours))
            .toList());
  }
}
