package io.avirel.assessment.probability;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.structure.Logic;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.logic.UnitWithType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A system's model, with the knowledge of which rates are real. An unknown rate stands in the model
 * as 0, so that its structure can still be read; {@link #gapsFor} says when a figure would use one.
 */
public final class ProbabilityModel {
  private final SystemInputs inputs;
  private final SystemModel model;
  private final SystemModel atUpperRates;
  private final WorkBudget budget = new WorkBudget();

  public ProbabilityModel(SystemInputs inputs) {
    this.inputs = inputs;
    model = build(inputs, LruType::failureRate);
    atUpperRates =
        build(
            inputs,
            type -> type.failureRateUpper() == null ? type.failureRate() : type.failureRateUpper());
  }

  private static SystemModel build(SystemInputs inputs, Function<LruType, @Nullable Double> rate) {
    ToDoubleFunction<UnitWithType> known = unit -> requireNonNullElse(rate.apply(unit.type()), 0.0);
    return SystemModel.of(
        inputs.fleet().flightHours(),
        Stream.concat(
                inputs.elements().units().stream().map(unit -> unit.at(known.applyAsDouble(unit))),
                inputs.elements().causes().stream().map(cause -> cause.at(known)))
            .toList(),
        inputs.elements().conditions().stream()
            .collect(
                toMap(
                    condition -> Long.toString(condition.id()),
                    condition -> condition.data().probability())));
  }

  public SystemInputs inputs() {
    return inputs;
  }

  public SystemModel model() {
    return model;
  }

  public FailureCycle analyse(Logic logic) {
    return model.analyse(inputs.elements().withCauses(logic), budget);
  }

  /** The probability per flight hour at the rates' upper bounds, if any of its units has one. */
  public Optional<Double> atUpperRates(Logic logic) {
    boolean known =
        logic.units().stream()
            .anyMatch(key -> inputs.elements().unit(key).type().failureRateUpper() != null);
    return known
        ? Optional.of(
            atUpperRates.analyse(inputs.elements().withCauses(logic), budget).perFlightHour())
        : Optional.empty();
  }

  /** The rates that the logic's probability lacks. Any deferrable unit's rate enters every one. */
  List<MissingInput> gapsFor(Logic logic) {
    List<String> used = logic.units();
    return gapsIn(
        Stream.concat(
                inputs.elements().units().stream()
                    .filter(unit -> used.contains(unit.key()) || unit.unit().deferralHours() > 0),
                inputs.elements().causesIn(logic).stream()
                    .flatMap(cause -> cause.members().stream()))
            .toList());
  }

  public static List<MissingInput> gapsIn(List<UnitWithType> units) {
    return units.stream()
        .filter(unit -> unit.type().failureRate() == null)
        .map(unit -> MissingInput.inType(unit, "failureRate"))
        .distinct()
        .toList();
  }

  /** The probability per flight of any of the failures, if all have logic and rates. */
  public Optional<FailureCycle> union(List<Stored<FunctionalFailure>> failures) {
    return failures.isEmpty() || !gapsFor(failures).isEmpty()
        ? Optional.empty()
        : Optional.of(
            analyse(
                Logic.any(
                    failures.stream()
                        .map(failure -> failure.data().logic().orElseThrow())
                        .toList())));
  }

  public List<MissingInput> gapsFor(List<Stored<FunctionalFailure>> failures) {
    return failures.stream()
        .flatMap(
            failure ->
                failure
                    .data()
                    .logic()
                    .map(this::gapsFor)
                    .orElseGet(() -> List.of(MissingInput.logicOf(failure)))
                    .stream())
        .distinct()
        .toList();
  }
}
