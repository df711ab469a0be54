package io.avirel.reports.frozen;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.avirel.assessment.Assessment;
import io.avirel.assessment.decisions.ClassDecision;
import io.avirel.assessment.decisions.Classification;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.bases.CertificationBasis;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.persistence.Stored;
import io.avirel.surveys.SurveyOutcome;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.causes.CommonCause;
import io.avirel.systems.conditions.FlightCondition;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.logic.CauseWithUnits;
import io.avirel.systems.logic.LogicElements;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.units.InstalledUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * Everything that one system's results were computed from, by id. This is a stored format: fields
 * may be added, but none renamed or removed.
 *
 * @param systemNames of the systems that own a shared unit, feed this one, or can take over from it
 * @param struckUnits those that the common causes strike, of which some may be in no logic here
 */
public record FrozenInputs(
    long id,
    AvionicsSystem system,
    Fleet fleet,
    CertificationBasis basis,
    MaintenancePlan plan,
    Map<Long, LruType> lruTypes,
    Map<Long, InstalledUnit> units,
    Map<Long, FlightCondition> conditions,
    Map<Long, FunctionalFailure> failures,
    Map<Long, ClassDecision> decisions,
    Map<Long, List<SurveyOutcome>> surveys,
    Map<Long, String> systemNames,
    Map<Long, CommonCause> commonCauses,
    Map<Long, InstalledUnit> struckUnits) {
  public static FrozenInputs of(Assessment assessment, Map<Long, String> fleetsSystems) {
    SystemInputs inputs = assessment.inputs();
    Map<Long, LruType> types = new LinkedHashMap<>();
    Map<Long, InstalledUnit> units = new LinkedHashMap<>();
    Set<Long> named = new HashSet<>(inputs.system().takesFrom());
    inputs.elements().units().forEach(unit -> units.put(unit.id(), unit.unit()));
    Map<Long, CommonCause> causes = new TreeMap<>();
    Map<Long, InstalledUnit> struck = new TreeMap<>();
    for (CauseWithUnits cause : inputs.elements().causes()) {
      causes.put(cause.id(), cause.cause());
      cause.members().forEach(unit -> struck.put(unit.id(), unit.unit()));
    }
    for (UnitWithType unit : inputs.elements().withMembers().toList()) {
      types.put(unit.unit().lruTypeId(), unit.type());
      named.add(unit.unit().systemId());
    }
    Map<Long, ClassDecision> decisions = new TreeMap<>();
    Map<Long, List<SurveyOutcome>> surveys = new TreeMap<>();
    assessment
        .classes()
        .forEach(
            (failure, classification) -> {
              Optional.ofNullable(classification.decision())
                  .ifPresent(decision -> decisions.put(failure, decision));
              surveys.put(failure, classification.surveys());
            });
    inputs.failures().forEach(failure -> named.addAll(failure.data().backupIds()));
    Map<Long, String> names = new TreeMap<>(fleetsSystems);
    names.keySet().retainAll(named);
    return new FrozenInputs(
        inputs.id(),
        inputs.system(),
        inputs.fleet(),
        inputs.basis(),
        inputs.plan(),
        types,
        units,
        Stored.byId(inputs.elements().conditions()),
        Stored.byId(inputs.failures()),
        decisions,
        surveys,
        names,
        causes,
        struck);
  }

  public LogicElements elements() {
    List<UnitWithType> struck = fitted(struckUnits);
    return new LogicElements(
        fitted(units),
        stored(conditions),
        stored(commonCauses).stream().map(cause -> CauseWithUnits.among(struck, cause)).toList());
  }

  private List<UnitWithType> fitted(Map<Long, InstalledUnit> byId) {
    return byId.entrySet().stream()
        .map(
            unit ->
                new UnitWithType(
                    unit.getKey(),
                    unit.getValue(),
                    requireNonNull(lruTypes.get(unit.getValue().lruTypeId())),
                    unit.getValue().systemId() == id
                        ? null
                        : systemNames.get(unit.getValue().systemId())))
        .toList();
  }

  /** Computes the results from these inputs alone, with today's software. */
  public Assessment assess() {
    Map<Long, Classification> classes = new HashMap<>();
    failures.forEach(
        (failure, entered) ->
            classes.put(
                failure,
                Classification.of(
                    entered, surveys.getOrDefault(failure, List.of()), decisions.get(failure), 0)));
    return Assessment.of(
        new SystemInputs(id, system, fleet, basis, elements(), stored(failures), plan), classes);
  }

  public String names(List<Long> systemIds) {
    return systemIds.stream().map(systemNames::get).collect(joining(", "));
  }

  private static <T> List<Stored<T>> stored(Map<Long, T> byId) {
    return byId.entrySet().stream()
        .map(entry -> new Stored<>(entry.getKey(), 0, entry.getValue()))
        .toList();
  }
}
