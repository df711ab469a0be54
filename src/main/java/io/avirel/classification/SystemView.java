package io.avirel.classification;

import static java.util.stream.Collectors.joining;

import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.structure.Logic;
import io.avirel.systems.Condition;
import io.avirel.systems.Dossier;
import io.avirel.systems.Effect;
import io.avirel.systems.FittedUnit;
import io.avirel.systems.FunctionalFailure;
import io.avirel.systems.Indicator;
import io.avirel.systems.LogicDiagram;
import io.avirel.web.chart.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An assessment arranged for the system's page. */
public record SystemView(
    Assessment assessment,
    List<FailureView> failures,
    List<UnitView> units,
    List<IndicatorView> indicators,
    List<SystemSummary> takesFrom,
    List<SystemSummary> givesTo) {

  public record FailureView(
      FailureAssessment result,
      FunctionalFailure entered,
      List<EffectView> effects,
      List<UnitView> units,
      List<Condition> conditions,
      @Nullable Double limitPerFlight,
      @Nullable LogicDiagram diagram,
      @Nullable Chart chart) {}

  public record EffectView(Effect effect, String takenOverBy) {}

  public record UnitView(FittedUnit fitted, CheckedUnit checked) {}

  public record IndicatorView(
      Indicator indicator, boolean governing, @Nullable Double shortfall, List<Gap> gaps) {}

  public record CostLine(CostPart part, double amount, double presentValue, double share) {}

  /** {@code neighbours} holds every system that this one's links and effects name. */
  static SystemView of(
      Assessment assessment, Map<Long, SystemSummary> neighbours, List<Long> givesTo) {
    Dossier dossier = assessment.dossier();
    List<UnitView> units =
        dossier.parts().units().stream()
            .map(unit -> new UnitView(unit, assessment.model().unit(unit.key())))
            .toList();
    Function<List<Long>, List<SystemSummary>> named =
        ids -> ids.stream().map(neighbours::get).filter(Objects::nonNull).toList();
    List<FailureView> failures = new ArrayList<>();
    for (int index = 0; index < dossier.failures().size(); index++) {
      failures.add(
          failureView(
              dossier,
              dossier.failures().get(index).data(),
              assessment.failures().get(index),
              units,
              named));
    }
    List<IndicatorView> indicators =
        Stream.of(Indicator.values())
            .map(
                indicator ->
                    new IndicatorView(
                        indicator,
                        dossier.system().governing().contains(indicator),
                        assessment.efficiency().shortfall(indicator),
                        assessment.efficiency().gapsOf(indicator)))
            .toList();
    return new SystemView(
        assessment,
        failures,
        units,
        indicators,
        named.apply(dossier.system().takesFrom()),
        named.apply(givesTo));
  }

  private static FailureView failureView(
      Dossier dossier,
      FunctionalFailure entered,
      FailureAssessment result,
      List<UnitView> units,
      Function<List<Long>, List<SystemSummary>> named) {
    double flightHours = dossier.fleet().flightHours();
    Set<Long> used = entered.unitIds();
    return new FailureView(
        result,
        entered,
        entered.effects().stream()
            .map(
                effect ->
                    new EffectView(
                        effect,
                        named.apply(effect.takenOverBy()).stream()
                            .map(SystemSummary::name)
                            .collect(joining(", "))))
            .toList(),
        units.stream()
            .filter(
                unit ->
                    used.contains(unit.fitted().id()) || unit.fitted().unit().deferralHours() > 0)
            .toList(),
        entered.logic().map(Logic::conditions).orElse(List.of()).stream()
            .map(dossier.parts()::condition)
            .toList(),
        result.limit() == null ? null : result.limit() * flightHours,
        entered
            .logic()
            .map(logic -> new LogicDiagram(dossier.parts().withCauses(logic), dossier.parts()))
            .orElse(null),
        CycleChart.of(result, flightHours).orElse(null));
  }

  public List<CostLine> costLines() {
    OperatingCost cost = assessment.efficiency().cost();
    if (cost == null) {
      return List.of();
    }
    return Stream.of(CostPart.values())
        .filter(part -> cost.amount(part) > 0)
        .map(
            part ->
                new CostLine(
                    part,
                    cost.amount(part),
                    cost.presentValue(part),
                    cost.presentValue(part) / cost.psez()))
        .toList();
  }

  /** The cost items that the plan's strategy uses. */
  public List<CostItem> costItems() {
    return List.copyOf(assessment.dossier().plan().strategy().costItems());
  }
}
