package io.avirel.classification;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.structure.Logic;
import io.avirel.database.Stored;
import io.avirel.fleet.LruType;
import io.avirel.systems.Dossier;
import io.avirel.systems.FittedUnit;
import io.avirel.systems.FunctionalFailure;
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
public final class RatedSystem {
  private final Dossier dossier;
  private final SystemModel model;
  private final SystemModel atUpperRates;
  private final WorkBudget budget = new WorkBudget();

  public RatedSystem(Dossier dossier) {
    this.dossier = dossier;
    model = build(dossier, LruType::failureRate);
    atUpperRates =
        build(
            dossier,
            type -> type.failureRateUpper() == null ? type.failureRate() : type.failureRateUpper());
  }

  private static SystemModel build(Dossier dossier, Function<LruType, @Nullable Double> rate) {
    ToDoubleFunction<FittedUnit> known = unit -> requireNonNullElse(rate.apply(unit.type()), 0.0);
    return SystemModel.of(
        dossier.fleet().flightHours(),
        Stream.concat(
                dossier.parts().units().stream().map(unit -> unit.at(known.applyAsDouble(unit))),
                dossier.parts().causes().stream().map(cause -> cause.at(known)))
            .toList(),
        dossier.parts().conditions().stream()
            .collect(
                toMap(
                    condition -> Long.toString(condition.id()),
                    condition -> condition.data().probability())));
  }

  Dossier dossier() {
    return dossier;
  }

  public SystemModel model() {
    return model;
  }

  FailureCycle analyse(Logic logic) {
    return model.analyse(dossier.parts().withCauses(logic), budget);
  }

  /** The probability per flight hour at the rates' upper bounds, if any of its units has one. */
  Optional<Double> atUpperRates(Logic logic) {
    boolean known =
        logic.units().stream()
            .anyMatch(key -> dossier.parts().unit(key).type().failureRateUpper() != null);
    return known
        ? Optional.of(
            atUpperRates.analyse(dossier.parts().withCauses(logic), budget).perFlightHour())
        : Optional.empty();
  }

  /** The rates that the logic's probability lacks. Any deferrable unit's rate enters every one. */
  List<Gap> gapsFor(Logic logic) {
    List<String> used = logic.units();
    return gapsIn(
        Stream.concat(
                dossier.parts().units().stream()
                    .filter(unit -> used.contains(unit.key()) || unit.unit().deferralHours() > 0),
                dossier.parts().causesIn(logic).stream().flatMap(cause -> cause.members().stream()))
            .toList());
  }

  static List<Gap> gapsIn(List<FittedUnit> units) {
    return units.stream()
        .filter(unit -> unit.type().failureRate() == null)
        .map(unit -> Gap.inType(unit, "failureRate"))
        .distinct()
        .toList();
  }

  /** The probability per flight of any of the failures, if all have logic and rates. */
  Optional<FailureCycle> union(List<Stored<FunctionalFailure>> failures) {
    return failures.isEmpty() || !gapsFor(failures).isEmpty()
        ? Optional.empty()
        : Optional.of(
            analyse(
                Logic.any(
                    failures.stream()
                        .map(failure -> failure.data().logic().orElseThrow())
                        .toList())));
  }

  public List<Gap> gapsFor(List<Stored<FunctionalFailure>> failures) {
    return failures.stream()
        .flatMap(
            failure ->
                failure
                    .data()
                    .logic()
                    .map(this::gapsFor)
                    .orElseGet(() -> List.of(Gap.logicOf(failure)))
                    .stream())
        .distinct()
        .toList();
  }
}
