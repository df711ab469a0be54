package io.avirel.fielddata.statistics;

import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.avirel.calc.life.Removals;
import io.avirel.fielddata.exposure.MonthSpan;
import io.avirel.fielddata.exposure.RemovalEntry;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
  public record FleetRemovals(long edition, @Nullable MonthSpan complete, List<TypeMonths> types) {}

  private record CountedFleet(
      FleetRemovals removals, Map<StatisticsData.TypeInputs, TypeMonths> known) {}

  @Inject RecentStatistics source;

  private final Map<Long, CountedFleet> kept = new ConcurrentHashMap<>();

  public FleetRemovals of(long fleetId) {
    StatisticsData data = source.current();
    return kept.compute(
            fleetId,
            (same, old) ->
                old != null && old.removals().edition() >= data.edition()
                    ? old
                    : count(fleetId, data, old == null ? Map.of() : old.known()))
        .removals();
  }

  private static CountedFleet count(
      long fleetId, StatisticsData data, Map<StatisticsData.TypeInputs, TypeMonths> earlier) {
    StatisticsScope scope = StatisticsScope.of(fleetId);
    Map<StatisticsData.TypeInputs, TypeMonths> known = new HashMap<>();
    for (long typeId : data.types().keySet()) {
      if (data.records().mainTypeOf(typeId) == typeId && data.mayCount(typeId, scope)) {
        StatisticsData.TypeInputs inputs = data.inputsOf(typeId);
        known.put(
            inputs,
            requireNonNullElseGet(earlier.get(inputs), () -> monthsOf(typeId, fleetId, data)));
      }
    }
    return new CountedFleet(
        new FleetRemovals(
            data.edition(), data.records().fleet(fleetId).complete(), List.copyOf(known.values())),
        known);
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
