package io.avirel.analyses;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.avirel.calc.economy.Pool;
import io.avirel.calc.indicators.Check;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.life.RateEstimate;
import io.avirel.calc.structure.Logic;
import io.avirel.classification.Assessment;
import io.avirel.classification.AssessmentService;
import io.avirel.field.FailureAges;
import io.avirel.field.Scope;
import io.avirel.field.Statistics;
import io.avirel.systems.Dossier;
import io.avirel.systems.FittedCause;
import io.avirel.systems.FittedUnit;
import io.avirel.systems.Parts;
import io.avirel.text.Numbers;
import io.avirel.text.Text;
import io.avirel.web.Form;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;

/** Starts an analysis's form from a system. What the system does not know is left empty. */
@Singleton
public class Prefill {
  @Inject AssessmentService assessments;
  @Inject Statistics statistics;
  @Inject FailureAges ages;

  /**
   * {@code registration} chooses whose records give the hours since failure; empty for the fleet's
   * first aircraft.
   */
  public Form from(AnalysisKind kind, long systemId, String registration) {
    Assessment assessment = assessments.assess(systemId);
    Dossier dossier = assessment.dossier();
    // Voters and parallel subsystems are most likely the type that is fitted most often.
    List<FittedUnit> alike =
        dossier.parts().ownUnitsByType().values().stream()
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    List<FittedUnit> redundant = alike.size() > 1 ? alike : dossier.parts().ownUnits();
    Form form =
        switch (kind) {
          case STATES -> states(assessment);
          case VOTING -> voting(dossier, redundant);
          case COINCIDENCE -> coincidence(dossier, redundant, registration);
          case CHANNEL -> channel(dossier, redundant);
          case CHAIN -> Form.empty().with("stepMinutes", 1);
          case SPARES -> spares(assessment);
        };
    return form.with("systemId", systemId)
        .with("name", Text.label(kind) + ": " + dossier.system().name());
  }

  private Form states(Assessment assessment) {
    Dossier dossier = assessment.dossier();
    Parts parts = dossier.parts();
    Form form = Form.empty().with("flightHours", dossier.fleet().flightHours());
    form.withRows(
        "elements",
        parts.units(),
        (unit, row) -> {
          row.put("name", LogicText.safe(unit.name()));
          rate(dossier, unit).ifPresent(rate -> row.put("failureRate", rate));
          row.putAll(
              Map.of(
                  "checkEveryFlights",
                  unit.unit().checkEveryFlights(),
                  "missedFailure",
                  unit.type().missedFailure(),
                  "deferralHours",
                  unit.unit().deferralHours(),
                  "falseRemovalRate",
                  unit.type().falseRemovalRate(),
                  "falseAlarm",
                  unit.type().falseAlarm()));
          row.put(
              "modes",
              unit.type().modes().stream()
                  .sorted(
                      Comparator.comparing(mode -> !mode.name().equals(unit.unit().deferredMode())))
                  .map(mode -> LogicText.safe(mode.name()) + " = " + Numbers.editable(mode.share()))
                  .collect(joining("; ")));
        });
    for (int index = 0; index < parts.causes().size(); index++) {
      FittedCause cause = parts.causes().get(index);
      Check check = assessment.model().unit(cause.key()).unit().check();
      String row = "elements[" + (parts.units().size() + index) + "].";
      form.with(row + "name", LogicText.safe(cause.name()))
          .with(row + "checkEveryFlights", check.everyFlights())
          .with(row + "missedFailure", check.missedFailure());
      Optional.ofNullable(cause.rate()).ifPresent(rate -> form.with(row + "failureRate", rate));
    }
    form.with(
        "conditions",
        parts.conditions().stream()
            .map(
                condition ->
                    new StatesModel.Circumstance(
                        LogicText.safe(condition.data().name()), condition.data().probability()))
            .toList());
    Function<Logic.Event, String> names =
        event ->
            event instanceof Logic.UnitFailed failed && failed.mode() != null
                ? LogicText.safe(parts.unit(failed.unit()).name())
                    + ": "
                    + LogicText.safe(failed.mode())
                : LogicText.safe(parts.name(event));
    return form.withRows(
        "rules",
        dossier.failures(),
        (failure, row) -> {
          Optional.ofNullable(requireNonNull(assessment.classes().get(failure.id())).severity())
              .ifPresent(severity -> row.put("severity", severity));
          failure
              .data()
              .logic()
              .ifPresent(logic -> row.put("when", LogicText.write(parts.withCauses(logic), names)));
        });
  }

  private Form voting(Dossier dossier, List<FittedUnit> units) {
    return Form.empty()
        .with("quorum", units.size() / 2 + 1)
        .withRows(
            "sources",
            units,
            (unit, row) -> {
              row.put("name", unit.name());
              rate(dossier, unit)
                  .map(rate -> CheckedUnit.of(unit.at(rate), dossier.fleet().flightHours()))
                  .ifPresent(
                      checked ->
                          row.put(
                              "working",
                              BigDecimal.ONE
                                  .subtract(
                                      BigDecimal.valueOf(checked.failedAt(checked.intervalHours()))
                                          .round(new MathContext(4)))
                                  .doubleValue()));
            });
  }

  private Form coincidence(Dossier dossier, List<FittedUnit> units, String registration) {
    Optional<String> aircraft =
        ages.aircraft(dossier.system().fleetId()).stream()
            .filter(one -> registration.isEmpty() || one.equals(registration))
            .findFirst();
    Form form =
        Form.empty()
            .with("failures", Math.min(2, units.size()))
            .with("flightHours", dossier.fleet().flightHours());
    aircraft.ifPresent(
        one -> form.with("aircraft", one).with("note", Text.of("coincidence_fromRecords", one)));
    return form.withRows(
        "systems",
        units,
        (unit, row) -> {
          long typeId = unit.unit().lruTypeId();
          row.put("name", unit.name());
          rate(dossier, unit).ifPresent(rate -> row.put("failureRate", rate));
          aircraft
              .flatMap(
                  one ->
                      ages.hoursSinceFailure(
                          one,
                          typeId,
                          requireNonNull(dossier.parts().ownUnitsByType().get(typeId))
                              .indexOf(unit)))
              .ifPresent(hours -> row.put("hoursSinceFailure", hours));
        });
  }

  private Form channel(Dossier dossier, List<FittedUnit> units) {
    Form form = Form.empty();
    units.stream()
        .map(unit -> unit.type().replaceHours())
        .filter(Objects::nonNull)
        .max(Double::compare)
        .ifPresent(
            hours ->
                form.with("restorationHours", Math.floor(hours))
                    .with("restorationMinutes", Math.rint(hours % 1 * 60)));
    return form.withRows(
        "subsystems",
        units,
        (unit, row) -> {
          row.put("name", unit.name());
          rate(dossier, unit)
              .filter(rate -> rate > 0)
              .ifPresent(rate -> row.put("mtbfHours", Math.rint(1 / rate)));
        });
  }

  /**
   * The type with most units away, with all its removals at one station for the user to share out.
   */
  private static Form spares(Assessment assessment) {
    Form form = Form.empty().with("protection", Pool.USUAL_PROTECTION);
    Stream.ofNullable(assessment.efficiency().logistics())
        .flatMap(logistics -> logistics.pools().stream())
        .max(Comparator.comparingDouble(pool -> pool.flow().pool().mean()))
        .ifPresent(
            pool ->
                form.with("note", pool.type().title())
                    .with("turnaroundDays", Precision.round(pool.flow().handling().daysAway(), 2))
                    .with("stations[0].name", Text.of("spares_mainBase"))
                    .with(
                        "stations[0].removalsPerYear",
                        Precision.round(pool.flow().removalsPerYear(), 2))
                    .with("stations[0].resupplyDays", 0));
    return form;
  }

  /** The rate in use, or failing that the fleet's own field rate. */
  private Optional<Double> rate(Dossier dossier, FittedUnit unit) {
    return Optional.ofNullable(unit.type().failureRate())
        .or(
            () ->
                Optional.ofNullable(
                        statistics
                            .of(unit.unit().lruTypeId(), Scope.of(dossier.system().fleetId()))
                            .failureRate())
                    .map(RateEstimate::rate)
                    .filter(rate -> rate > 0));
  }
}
