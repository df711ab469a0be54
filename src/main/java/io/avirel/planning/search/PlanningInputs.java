package io.avirel.planning.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.avirel.assessment.Assessment;
import io.avirel.assessment.FailureAssessment;
import io.avirel.assessment.findings.Finding;
import io.avirel.assessment.indicators.Logistics;
import io.avirel.assessment.probability.MissingInput;
import io.avirel.calc.Complement;
import io.avirel.calc.economy.CostShare;
import io.avirel.calc.economy.Economics;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.Servicing;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.planning.Choice;
import io.avirel.calc.planning.Demand;
import io.avirel.calc.planning.PlannedSystem;
import io.avirel.calc.planning.PlannedType;
import io.avirel.calc.planning.PlannedUnit;
import io.avirel.calc.planning.PlanningProblem;
import io.avirel.calc.structure.Logic;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.planning.Scenario;
import io.avirel.planning.checks.ScheduledCheck;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.systems.Indicator;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.units.InstalledUnit;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Today's data for a scenario, as a problem for the search.
 *
 * @param chosen the systems to be planned
 * @param borrowers other systems that rely on one of their hidden units, and whose limits hold too
 */
record PlanningInputs(
    Scenario scenario,
    List<Assessment> chosen,
    List<Assessment> borrowers,
    List<ScheduledCheck> checks) {
  /** What must be entered before anything can be planned. */
  List<MissingInput> gaps() {
    Set<MissingInput> gaps = new LinkedHashSet<>();
    for (Assessment system : all()) {
      for (FailureAssessment failure : system.failures()) {
        gaps.addAll(failure.gaps());
        if (failure.classification().severity() == null) {
          gaps.add(
              new MissingInput(
                  Text.of("gap_class", failure.name()), "/failures/" + failure.id() + "/edit"));
        }
      }
    }
    chosen.forEach(
        system ->
            Stream.of(Indicator.PSEZ, Indicator.KG)
                .map(system.efficiency()::gapsOf)
                .forEach(gaps::addAll));
    chosen.forEach(
        system ->
            system.inputs().system().governing().stream()
                .filter(indicator -> scenario.floorOf(indicator) != null)
                .map(system.efficiency()::gapsOf)
                .forEach(gaps::addAll));
    return List.copyOf(gaps);
  }

  /** What one strategy lacks. */
  List<MissingInput> gaps(Strategy strategy) {
    Stream<MissingInput> bench =
        bench(strategy).isPresent()
            ? Stream.empty()
            : Stream.of(
                new MissingInput(
                    Text.of("gap_equipment"),
                    "/systems/" + chosen.get(0).inputs().id() + "/plan#equipment"));
    return Stream.concat(
            bench,
            chosen.stream()
                .flatMap(
                    system -> Logistics.costGaps(system.inputs(), strategy.costItems()).stream()))
        .distinct()
        .toList();
  }

  /** One bench serves all, at the highest price that any of their plans gives. */
  Optional<MaintenancePlan.Bench> bench(Strategy strategy) {
    return chosen.stream()
        .map(system -> system.inputs().plan().bench(strategy))
        .filter(bench -> bench.capital() != null && bench.yearlyUpkeep() != null)
        .max(Comparator.comparingDouble(bench -> requireNonNull(bench.capital())));
  }

  int aircraft() {
    return requireNonNullElse(scenario.aircraft(), fleet().aircraft());
  }

  /** The chosen systems' own LRU types, by id. */
  Map<Long, LruType> types() {
    return ownUnits()
        .collect(
            toMap(
                unit -> unit.unit().lruTypeId(),
                UnitWithType::type,
                (first, same) -> first,
                LinkedHashMap::new));
  }

  /** Call only if there are no {@link #gaps()}. */
  PlanningProblem problem() {
    Map<Strategy, Equipment> equipment = new EnumMap<>(Strategy.class);
    Stream.of(Strategy.values())
        .forEach(
            strategy ->
                bench(strategy)
                    .ifPresent(bench -> equipment.put(strategy, Logistics.equipment(bench))));
    List<PlannedType> types =
        types().entrySet().stream()
            .map(
                type ->
                    new PlannedType(
                        type.getKey().toString(),
                        type.getValue().costs().known(),
                        intervalsToday(type.getKey()).isEmpty()
                            ? List.of()
                            : checks.stream().map(ScheduledCheck::everyFlights).toList()))
            .toList();
    Fleet fleet = fleet();
    return new PlanningProblem(
        new Economics(
            aircraft() * fleet.flightHoursPerYear(),
            fleet.years(),
            fleet.discountRate(),
            requireNonNull(fleet.groundHourCost()),
            0),
        all().stream().map(this::planned).toList(),
        types,
        equipment,
        scenario.maxSpares());
  }

  /**
   * Today's plans as one choice. A borrower is given the first system's strategy, so that it adds
   * no test equipment to the cost.
   */
  Choice today() {
    Map<String, Integer> spares = new TreeMap<>();
    demands().forEach((type, demands) -> spares.put(type.toString(), CostShare.sparesOf(demands)));
    return new Choice(
        all().stream()
            .map(
                system ->
                    (chosen.contains(system) ? system : chosen.get(0)).inputs().plan().strategy())
            .toList(),
        Map.of(),
        spares);
  }

  /** The intervals that the type's hidden units have today. */
  List<Integer> intervalsToday(long typeId) {
    return ownUnits()
        .map(UnitWithType::unit)
        .filter(unit -> unit.lruTypeId() == typeId && !unit.evident())
        .map(InstalledUnit::checkEveryFlights)
        .distinct()
        .sorted()
        .toList();
  }

  /** The findings if the chosen systems' units had these intervals. */
  List<Finding> findings(Map<String, Integer> intervals) {
    return all().stream()
        .flatMap(
            system ->
                system
                    .with(
                        system
                            .inputs()
                            .withUnits(
                                unit ->
                                    isPlanned(unit) && !unit.unit().evident()
                                        ? unit.checkedEvery(
                                            intervals.getOrDefault(
                                                unit.unit().lruTypeId().toString(),
                                                unit.unit().checkEveryFlights()))
                                        : unit))
                    .findings()
                    .stream())
        .toList();
  }

  /** Changes whenever anything that the search reads does. */
  String digest() {
    return Secrets.digest(
        StoredJson.write(
            List.of(
                scenario,
                checks,
                all().stream()
                    .map(
                        system ->
                            List.of(
                                system.inputs(),
                                system.failures().stream()
                                    .map(
                                        failure ->
                                            String.valueOf(failure.classification().severity()))
                                    .toList()))
                    .toList())));
  }

  private Map<Long, List<CostShare.Demand>> demands() {
    return chosen.stream()
        .flatMap(system -> system.costShare().orElseThrow().pools().stream())
        .collect(groupingBy(CostShare.Demand::lruTypeId));
  }

  private PlannedSystem planned(Assessment system) {
    SystemInputs inputs = system.inputs();
    boolean isChosen = chosen.contains(system);
    List<PlannedUnit> units =
        inputs.elements().units().stream()
            .map(
                unit ->
                    new PlannedUnit(
                        system.model().unit(unit.key()).unit(),
                        isPlanned(unit) ? unit.unit().lruTypeId().toString() : null,
                        !unit.unit().evident(),
                        isChosen && unit.own(),
                        new Servicing(
                            requireNonNullElse(unit.type().replaceHours(), 0.0),
                            requireNonNullElse(unit.type().loanHours(), 0.0),
                            unit.type().checkHours(),
                            0)))
            .toList();
    // A common cause follows the interval of the unit whose check finds it first today.
    Stream<PlannedUnit> causes =
        inputs.elements().causes().stream()
            .map(
                cause -> {
                  UnitWithType leader = cause.firstChecked();
                  return new PlannedUnit(
                      system.model().unit(cause.key()).unit(),
                      isPlanned(leader) ? leader.unit().lruTypeId().toString() : null,
                      !leader.unit().evident(),
                      false,
                      new Servicing(0, 0, 0, 0));
                });
    Map<Long, FunctionalFailure> entered = Stored.byId(inputs.failures());
    List<PlannedSystem.Limited> failures =
        system.failures().stream()
            .map(
                failure ->
                    new PlannedSystem.Limited(
                        failure.name(),
                        requireNonNull(entered.get(failure.id()))
                            .logic()
                            .map(inputs.elements()::withCauses)
                            .orElseThrow(),
                        failure.limit(),
                        failure.classification().atLeast(SituationClass.CATASTROPHIC)))
            .toList();
    Map<Demand.Kind, Double> floors = new EnumMap<>(Demand.Kind.class);
    inputs
        .system()
        .governing()
        .forEach(
            indicator ->
                Optional.ofNullable(scenario.floorOf(indicator))
                    .ifPresent(
                        floor ->
                            floors.put(
                                Demand.Kind.valueOf(indicator.name()), Complement.of(floor))));
    return new PlannedSystem(
        inputs.system().name(),
        inputs.fleet().flightHours(),
        requireNonNullElse(inputs.system().missionHours(), 0.0),
        inputs.fleet().stopHours(),
        Stream.concat(units.stream(), causes).toList(),
        system.model().conditions(),
        failures,
        isChosen
            ? Logic.any(
                entered.values().stream()
                    .filter(FunctionalFailure::losesFunction)
                    .map(
                        failure -> failure.logic().map(inputs.elements()::withCauses).orElseThrow())
                    .toList())
            : null,
        requireNonNullElse(inputs.system().failedHourCost(), 0.0),
        floors);
  }

  private boolean isPlanned(UnitWithType unit) {
    return scenario.systemIds().contains(unit.unit().systemId());
  }

  private Stream<UnitWithType> ownUnits() {
    return chosen.stream().flatMap(system -> system.inputs().elements().ownUnits().stream());
  }

  private List<Assessment> all() {
    return Stream.concat(chosen.stream(), borrowers.stream()).toList();
  }

  private Fleet fleet() {
    return chosen.get(0).inputs().fleet();
  }
}
