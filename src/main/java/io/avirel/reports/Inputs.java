package io.avirel.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.avirel.classification.Assessment;
import io.avirel.classification.Classification;
import io.avirel.classification.Decision;
import io.avirel.database.Stored;
import io.avirel.fleet.Basis;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.LruType;
import io.avirel.surveys.Outcome;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.CommonCause;
import io.avirel.systems.Condition;
import io.avirel.systems.Dossier;
import io.avirel.systems.FittedCause;
import io.avirel.systems.FittedUnit;
import io.avirel.systems.FunctionalFailure;
import io.avirel.systems.InstalledUnit;
import io.avirel.systems.Parts;
import io.avirel.systems.Plan;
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
public record Inputs(
    long id,
    AvionicsSystem system,
    Fleet fleet,
    Basis basis,
    Plan plan,
    Map<Long, LruType> lruTypes,
    Map<Long, InstalledUnit> units,
    Map<Long, Condition> conditions,
    Map<Long, FunctionalFailure> failures,
    Map<Long, Decision> decisions,
    Map<Long, List<Outcome>> surveys,
    Map<Long, String> systemNames,
    Map<Long, CommonCause> commonCauses,
    Map<Long, InstalledUnit> struckUnits) {
  static Inputs of(Assessment assessment, Map<Long, String> fleetsSystems) {
    Dossier dossier = assessment.dossier();
    Map<Long, LruType> types = new LinkedHashMap<>();
    Map<Long, InstalledUnit> units = new LinkedHashMap<>();
    Set<Long> named = new HashSet<>(dossier.system().takesFrom());
    dossier.parts().units().forEach(unit -> units.put(unit.id(), unit.unit()));
    Map<Long, CommonCause> causes = new TreeMap<>();
    Map<Long, InstalledUnit> struck = new TreeMap<>();
    for (FittedCause cause : dossier.parts().causes()) {
      causes.put(cause.id(), cause.cause());
      cause.members().forEach(unit -> struck.put(unit.id(), unit.unit()));
    }
    for (FittedUnit unit : dossier.parts().withMembers().toList()) {
      types.put(unit.unit().lruTypeId(), unit.type());
      named.add(unit.unit().systemId());
    }
    Map<Long, Decision> decisions = new TreeMap<>();
    Map<Long, List<Outcome>> surveys = new TreeMap<>();
    assessment
        .classes()
        .forEach(
            (failure, classification) -> {
              Optional.ofNullable(classification.decision())
                  .ifPresent(decision -> decisions.put(failure, decision));
              surveys.put(failure, classification.surveys());
            });
    dossier.failures().forEach(failure -> named.addAll(failure.data().backupIds()));
    Map<Long, String> names = new TreeMap<>(fleetsSystems);
    names.keySet().retainAll(named);
    return new Inputs(
        dossier.id(),
        dossier.system(),
        dossier.fleet(),
        dossier.basis(),
        dossier.plan(),
        types,
        units,
        Stored.byId(dossier.parts().conditions()),
        Stored.byId(dossier.failures()),
        decisions,
        surveys,
        names,
        causes,
        struck);
  }

  public Parts parts() {
    List<FittedUnit> struck = fitted(struckUnits);
    return new Parts(
        fitted(units),
        stored(conditions),
        stored(commonCauses).stream().map(cause -> FittedCause.among(struck, cause)).toList());
  }

  private List<FittedUnit> fitted(Map<Long, InstalledUnit> byId) {
    return byId.entrySet().stream()
        .map(
            unit ->
                new FittedUnit(
                    unit.getKey(),
                    unit.getValue(),
                    requireNonNull(lruTypes.get(unit.getValue().lruTypeId())),
                    unit.getValue().systemId() == id
                        ? null
                        : systemNames.get(unit.getValue().systemId())))
        .toList();
  }

  /** Computes the results from these inputs alone, with today's software. */
  Assessment assess() {
    Map<Long, Classification> classes = new HashMap<>();
    failures.forEach(
        (failure, entered) ->
            classes.put(
                failure,
                Classification.of(
                    entered, surveys.getOrDefault(failure, List.of()), decisions.get(failure), 0)));
    return Assessment.of(
        new Dossier(id, system, fleet, basis, parts(), stored(failures), plan), classes);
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
