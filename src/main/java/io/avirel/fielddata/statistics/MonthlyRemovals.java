package io.avirel.fielddata.statistics;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.avirel.calc.life.Removals;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.fielddata.exposure.RemovalEntry;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives a fleet's removals by LRU type and month, and counts again only the types that have
 * changed.
 */
@Singleton
public class MonthlyRemovals {
  /**
   * One type with its alternates.
   *
   * @param counted the months that have unit hours
   * @param unscheduled every unscheduled removal but for induced damage, with unit hours or not
   */
  public record TypeMonths(
      long lruTypeId, Map<YearMonth, Removals> counted, Map<YearMonth, Long> unscheduled) {}

  /** {@code complete} is null if the fleet has no removal records. */
  public record FleetRemovals(long edition, @Nullable MonthSpan complete, List<TypeMonths> types) {
    private static final FleetRemovals NONE = new FleetRemovals(0, null, List.of());
  }

  @Inject RecentStatistics source;

  private final Map<Long, FleetRemovals> kept = new ConcurrentHashMap<>();

  public FleetRemovals of(long fleetId) {
    StatisticsData data = source.current();
    return kept.compute(
        fleetId,
        (same, old) ->
            old != null && old.edition() >= data.edition()
                ? old
                : count(fleetId, data, requireNonNullElse(old, FleetRemovals.NONE)));
  }

  private static FleetRemovals count(long fleetId, StatisticsData data, FleetRemovals earlier) {
    StatisticsScope scope = StatisticsScope.of(fleetId);
    Set<Long> changed = data.typesChangedAfter(earlier.edition());
    Stream<TypeMonths> unchanged =
        earlier.types().stream().filter(type -> !changed.contains(type.lruTypeId()));
    Stream<TypeMonths> fresh =
        changed.stream()
            .filter(id -> data.records().mainTypeOf(id) == id && data.mayCount(id, scope))
            .map(id -> monthsOf(id, fleetId, data));
    return new FleetRemovals(
        data.edition(),
        data.records().fleet(fleetId).complete(),
        Stream.concat(unchanged, fresh)
            .sorted(Comparator.comparingLong(TypeMonths::lruTypeId))
            .toList());
  }

  private static TypeMonths monthsOf(long typeId, long fleetId, StatisticsData data) {
    StatisticsScope scope = StatisticsScope.of(fleetId);
    RemovalHistory history = RemovalHistory.of(data.inFleets(typeId, scope), scope);
    return new TypeMonths(
        typeId,
        history.covered() ? history.months() : Map.of(),
        data.records().recordsOf(typeId, fleetId).removals().stream()
            .filter(removal -> removal.outcome().counted().total() > 0)
            .collect(groupingBy(RemovalEntry::month, counting())));
  }
}
