package io.avirel.fielddata.quality;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.avirel.fielddata.cells.TypedMonth;
import io.avirel.fielddata.exposure.AircraftLog;
import io.avirel.fielddata.exposure.FleetLog;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.matching.DataProblem;
import io.avirel.fielddata.matching.Silences;
import io.avirel.fielddata.statistics.StatisticsService;
import io.avirel.fleet.FleetService;
import io.avirel.platform.persistence.ListQuery;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks through one fleet's maintenance records. */
@Singleton
class DataQualityService {
  private static final int MOST_LISTED = 200;

  @Inject FleetService fleets;
  @Inject StatisticsService statistics;
  @Inject SuspectRecords suspects;

  /** {@code until} is the grid's last month, or blank for the latest with any record. */
  DataQuality of(long fleetId, @Nullable String until, ListQuery aircraft) {
    String name = fleets.get(fleetId).data().name();
    RecordsSnapshot records = statistics.records();
    FleetLog fleet = records.fleet(fleetId);
    MonthSpan recorded = recorded(fleet, records.now());
    YearMonth last =
        requireNonNullElse(
            TypedMonth.parse("until", until), recorded == null ? records.now() : recorded.last());
    Map<DataProblem.ProblemKind, List<DataProblem>> problems =
        Stream.of(
                Silences.in(fleet, name),
                FlyingGaps.in(fleet, records.now()),
                statistics.doubtsIn(fleetId, name),
                suspects.in(fleetId, records))
            .flatMap(List::stream)
            .collect(groupingBy(DataProblem::kind, TreeMap::new, toList()));
    return new DataQuality(
        fleet.entered(),
        fleet.complete(),
        recorded,
        problems.entrySet().stream()
            .map(
                kind ->
                    new DataQuality.ProblemGroup(
                        kind.getKey(),
                        kind.getValue().size(),
                        kind.getValue().stream().limit(MOST_LISTED).toList()))
            .toList(),
        MonthGrid.of(fleet, last, aircraft));
  }

  private static @Nullable MonthSpan recorded(FleetLog fleet, YearMonth now) {
    NavigableSet<YearMonth> months = new TreeSet<>();
    for (AircraftLog aircraft : fleet.aircraft()) {
      months.addAll(aircraft.hours().keySet());
      months.addAll(aircraft.removals().headMap(now, true).keySet());
    }
    return months.isEmpty() ? null : new MonthSpan(months.first(), months.last());
  }
}
