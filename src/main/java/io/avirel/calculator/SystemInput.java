package io.avirel.calculator;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.CommonCauseGroup;
import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.JointDeferral;
import io.avirel.calc.indicators.Servicing;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.structure.Logic;
import io.avirel.systems.logic.LogicDocument;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A system in a request. */
public record SystemInput(
    @Nullable Double flightHours,
    double missionHours,
    double stopHours,
    @Nullable List<UnitInput> units,
    @Nullable List<ConditionInput> conditions,
    @Nullable List<FailureInput> failures,
    @Nullable List<CauseInput> commonCauses,
    @Nullable List<JointDeferralInput> deferredTogether) {
  public record CauseInput(
      @Nullable String id,
      @Nullable List<String> units,
      @Nullable Double share,
      @Nullable String mode) {
    CommonCauseGroup toGroup(String usualId) {
      return new CommonCauseGroup(
          requireNonNullElse(id, usualId),
          RequestLists.convert("units", units, unit -> unit),
          Require.present("share", share),
          mode);
    }
  }

  public record JointDeferralInput(@Nullable List<String> units, @Nullable Integer atMost) {
    JointDeferral toItem() {
      return new JointDeferral(
          RequestLists.convert("units", units, unit -> unit), Require.present("atMost", atMost));
    }
  }

  public record ConditionInput(
      @Nullable String id, @Nullable Double probability, @Nullable String source) {}

  public record FailureInput(
      @Nullable String id,
      @JsonProperty("class") @Nullable SituationClass severity,
      @Nullable LogicDocument when,
      @Nullable Boolean losesFunction) {}

  record CheckedFailure(String id, SituationClass severity, Logic logic, boolean losesFunction) {}

  /** A request that has passed every check. {@code servicing} is in the order of the units. */
  record CheckedSystem(
      SystemModel model,
      List<CheckedFailure> failures,
      List<Servicing> servicing,
      double missionHours,
      double stopHours) {
    List<Logic> logicOf(Predicate<CheckedFailure> included) {
      return failures.stream().filter(included).map(CheckedFailure::logic).toList();
    }

    Downtime downtime() {
      List<CheckedUnit> units = model.units();
      return IntStream.range(0, units.size())
          .mapToObj(index -> Downtime.of(units.get(index), servicing.get(index), stopHours))
          .reduce(Downtime.NONE, Downtime::plus);
    }
  }

  CheckedSystem check() {
    List<Map.Entry<String, Double>> chances =
        RequestLists.convert(
            "conditions",
            requireNonNullElse(conditions, List.of()),
            condition ->
                Map.entry(
                    Require.present("id", condition.id()),
                    Require.present("probability", condition.probability())));
    Require.uniqueIds("conditions", chances, Map.Entry::getKey);
    List<CauseInput> causes = requireNonNullElse(commonCauses, List.of());
    AtomicInteger causeNumber = new AtomicInteger();
    SystemModel model =
        SystemModel.of(
            Require.present("flightHours", flightHours),
            RequestLists.convert("units", units, UnitInput::toUnit),
            chances.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)),
            RequestLists.convert(
                "commonCauses",
                causes,
                cause -> cause.toGroup("#" + causeNumber.incrementAndGet())),
            RequestLists.convert(
                "deferredTogether",
                requireNonNullElse(deferredTogether, List.of()),
                JointDeferralInput::toItem));
    Require.size("units", model.units(), 0, SystemModel.MAX_UNITS);
    List<CheckedFailure> checked =
        RequestLists.convert("failures", failures, failure -> checkFailure(failure, model));
    Require.size("failures", checked, 1, SystemModel.MAX_FAILURES);
    Require.uniqueIds("failures", checked, CheckedFailure::id);
    if (checked.stream().noneMatch(CheckedFailure::losesFunction)) {
      throw new InvalidModelException("failures", "at least one must have losesFunction");
    }
    return new CheckedSystem(
        model,
        checked,
        RequestLists.convert("units", units, UnitInput::toServicing),
        Require.amount("missionHours", missionHours),
        Require.amount("stopHours", stopHours));
  }

  private static CheckedFailure checkFailure(FailureInput failure, SystemModel model) {
    Logic logic = Require.present("when", failure.when()).toLogic("when");
    return new CheckedFailure(
        Require.present("id", failure.id()),
        Require.present("class", failure.severity()),
        InvalidModelException.within("when", () -> model.validate(logic)),
        requireNonNullElse(failure.losesFunction(), true));
  }
}
