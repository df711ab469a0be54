package io.avirel.fielddata.statistics;

import static java.util.Objects.requireNonNullElse;

import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.matching.KnownQuantities.Modelled;
import io.avirel.fielddata.matching.Newcomers;
import io.avirel.fielddata.matching.TypeInFleet;
import io.avirel.platform.validation.RefusedException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that the statistics are computed from.
 *
 * @param edition changes whenever any part does
 * @param recordsEdition changes whenever {@code records} does
 * @param modelled by type and fleet, the units in the fleet's systems; a main type's include its
 *     alternates'
 */
record StatisticsData(
    long edition,
    long recordsEdition,
    RecordsSnapshot records,
    Newcomers newcomers,
    Map<Long, TypeStatistics.CountedType> types,
    Map<Long, Map<Long, Modelled>> modelled) {
  static final StatisticsData NONE =
      new StatisticsData(
          0, 0, RecordsSnapshot.NONE, new Newcomers(RecordsSnapshot.NONE), Map.of(), Map.of());

  TypeStatistics.CountedType type(long typeId) {
    return Optional.ofNullable(types.get(typeId)).orElseThrow(RefusedException::notFound);
  }

  /**
   * The type whose quantity and part number stand for this one: itself, unless it is an alternate.
   */
  TypeStatistics.CountedType mainType(long typeId) {
    return requireNonNullElse(types.get(records.mainTypeOf(typeId)), type(typeId));
  }

  Map<Long, Modelled> modelledOf(long typeId) {
    return modelled.getOrDefault(records.mainTypeOf(typeId), Map.of());
  }

  /** In each fleet of the scope that has the type in a system or in a record. */
  List<TypeInFleet> inFleets(long typeId, StatisticsScope scope) {
    Map<Long, Modelled> inSystems = modelledOf(typeId);
    return Stream.concat(records.fleetsWith(typeId).stream(), inSystems.keySet().stream())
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
    Long fleet = scope.fleetId();
    Set<Long> inSystems = modelled.getOrDefault(typeId, Map.of()).keySet();
    Set<Long> inRecords =
        records.mainTypeOf(typeId) == typeId ? records.fleetsWith(typeId) : Set.of();
    return fleet == null
        ? !inSystems.isEmpty() || !inRecords.isEmpty()
        : inSystems.contains(fleet) || inRecords.contains(fleet);
  }
}
