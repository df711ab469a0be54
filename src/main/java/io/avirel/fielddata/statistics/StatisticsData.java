package io.avirel.fielddata.statistics;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.avirel.calc.life.AlertLevel;
import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.exposure.TypeRecords;
import io.avirel.fielddata.matching.KnownQuantities.Modelled;
import io.avirel.fielddata.matching.Newcomers;
import io.avirel.fielddata.matching.TypeInFleet;
import io.avirel.fleet.alerts.AlertPolicy;
import io.avirel.platform.validation.RefusedException;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the statistics are computed from.
 *
 * @param edition changes whenever any part does
 * @param modelled by type and fleet, the units in the fleet's systems; a main type's include its
 *     alternates'
 * @param changedIn by type, the edition in which its statistics' inputs last changed
 */
record StatisticsData(
    long edition,
    RecordsSnapshot records,
    Newcomers newcomers,
    Map<Long, TypeStatistics.CountedType> types,
    Map<Long, Map<Long, Modelled>> modelled,
    Map<Long, AlertPolicy> policies,
    Map<Long, Long> changedIn) {
  static final StatisticsData NONE =
      new StatisticsData(
          0, RecordsSnapshot.NONE, Newcomers.NONE, Map.of(), Map.of(), Map.of(), Map.of());

  /**
   * What a type's statistics depend on, besides the scope and its fleets. Records are compared by
   * identity.
   */
  private record TypeInputs(
      YearMonth now,
      long mainTypeId,
      @Nullable Map<Long, TypeRecords> records,
      TypeStatistics.CountedType type,
      @Nullable Integer quantity,
      Map<Long, Modelled> withAlternates,
      @Nullable Map<Long, Modelled> alone) {}

  /** The same data, knowing which types are new, gone or changed since the edition before. */
  StatisticsData comparedWith(StatisticsData earlier) {
    Set<Long> changedFleets = new HashSet<>(records.fleetsDifferingFrom(earlier.records));
    changedFleets.addAll(newcomers.fleetsDifferingFrom(earlier.newcomers));
    Map<Long, Long> editions = new HashMap<>(earlier.changedIn);
    Stream.concat(
            types.keySet().stream()
                .filter(
                    id ->
                        !earlier.types.containsKey(id)
                            || !inputsOf(id).equals(earlier.inputsOf(id))
                            || isInAny(id, changedFleets)),
            earlier.types.keySet().stream().filter(id -> !types.containsKey(id)))
        .forEach(id -> editions.put(id, edition));
    return new StatisticsData(edition, records, newcomers, types, modelled, policies, editions);
  }

  Set<Long> typesChangedAfter(long earlierEdition) {
    return changedIn.entrySet().stream()
        .filter(type -> type.getValue() > earlierEdition)
        .map(Map.Entry::getKey)
        .collect(toSet());
  }

  private boolean isInAny(long typeId, Set<Long> fleetIds) {
    return !fleetIds.isEmpty() && fleetsOf(typeId).anyMatch(fleetIds::contains);
  }

  private Stream<Long> fleetsOf(long typeId) {
    return Stream.concat(records.fleetsWith(typeId).stream(), modelledOf(typeId).keySet().stream());
  }

  private TypeInputs inputsOf(long typeId) {
    return new TypeInputs(
        records.now(),
        records.mainTypeOf(typeId),
        records.byTypeAndFleet().get(records.mainTypeOf(typeId)),
        type(typeId),
        mainType(typeId).quantity(),
        modelledOf(typeId),
        modelled.get(typeId));
  }

  TypeStatistics.CountedType type(long typeId) {
    return Optional.ofNullable(types.get(typeId)).orElseThrow(RefusedException::notFound);
  }

  /**
   * The type whose quantity and part number stand for this one: itself, unless it is an alternate.
   */
  TypeStatistics.CountedType mainType(long typeId) {
    return requireNonNullElse(types.get(records.mainTypeOf(typeId)), type(typeId));
  }

  /** The fleet's own, unless the scope is of all fleets or asks for another k. */
  @Nullable AlertPolicy policyIn(StatisticsScope scope) {
    return scope.fleetId() == null || scope.deviations() != AlertLevel.USUAL_DEVIATIONS
        ? null
        : policies.get(scope.fleetId());
  }

  Map<Long, Modelled> modelledOf(long typeId) {
    return modelled.getOrDefault(records.mainTypeOf(typeId), Map.of());
  }

  /** In each fleet of the scope that has the type in a system or in a record. */
  List<TypeInFleet> inFleets(long typeId, StatisticsScope scope) {
    Map<Long, Modelled> inSystems = modelledOf(typeId);
    return fleetsOf(typeId)
        .filter(scope::holds)
        .distinct()
        .sorted()
        .map(
            fleetId ->
                new TypeInFleet(
                    records.fleet(fleetId),
                    records.recordsOf(typeId, fleetId),
                    mainType(typeId).quantity(),
                    inSystems.getOrDefault(fleetId, Modelled.NONE),
                    newcomers))
        .toList();
  }

  /**
   * A quick test that spares working out the types of other fleets. An alternate is listed only
   * while some system relies on its own rate.
   */
  boolean mayCount(long typeId, StatisticsScope scope) {
    if (!types.containsKey(typeId)) {
      return false;
    }
    Long fleet = scope.fleetId();
    Set<Long> inSystems = modelled.getOrDefault(typeId, Map.of()).keySet();
    Set<Long> inRecords =
        records.mainTypeOf(typeId) == typeId ? records.fleetsWith(typeId) : Set.of();
    return fleet == null
        ? !inSystems.isEmpty() || !inRecords.isEmpty()
        : inSystems.contains(fleet) || inRecords.contains(fleet);
  }
}
