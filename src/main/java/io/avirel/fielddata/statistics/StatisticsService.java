package io.avirel.fielddata.statistics;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.avirel.fielddata.exposure.RecordsSnapshot;
import io.avirel.fielddata.matching.DataProblem;
import io.avirel.fielddata.matching.TypeDoubts;
import io.avirel.fielddata.records.CountAhead;
import io.avirel.fleet.alerts.AlertPolicy;
import io.avirel.platform.persistence.ListQuery;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes the types' statistics, and keeps them until something that they depend on changes. */
@Singleton
public class StatisticsService {
  private static final int ROWS_KEPT = 60_000;
  private static final Comparator<TypeStatistics> WORST_FIRST =
      Comparator.comparing(TypeStatistics::onAlert)
          .thenComparing(TypeStatistics::drifted)
          .thenComparingLong(type -> type.removals().total())
          .reversed()
          .thenComparing(TypeStatistics::partNumber);
  private static final Map<String, Function<TypeStatistics, @Nullable Double>> SORTED_BY =
      Map.of(
          "removals",
          type -> (double) type.removals().total(),
          "removalRate",
          TypeStatistics::removalRate,
          "mtbur",
          TypeStatistics::mtbur,
          "mtbf",
          TypeStatistics::mtbf,
          "noFaultFoundShare",
          TypeStatistics::noFaultFoundShare,
          "noFaultCost",
          TypeStatistics::noFaultCost);

  private record CachedStatistics(
      long edition, @Nullable AlertPolicy policy, List<TypeStatistics> worstFirst) {
    static final CachedStatistics NONE = new CachedStatistics(0, null, List.of());
  }

  @Inject RecentStatistics source;

  private final Cache<StatisticsScope, CachedStatistics> kept =
      Caffeine.newBuilder()
          .maximumWeight(ROWS_KEPT)
          .<StatisticsScope, CachedStatistics>weigher((scope, one) -> 1 + one.worstFirst().size())
          .build();

  /** Every type that is fitted or has been removed in the scope, the worst first. */
  public List<TypeStatistics> all(StatisticsScope scope) {
    return all(scope, source.current());
  }

  /** Works out the usual lists before any page asks for them. */
  void prepare(@Observes RecentStatistics.RecountedEvent event) {
    all(StatisticsScope.of(null), event.data());
    event.data().policies().keySet().forEach(fleet -> all(StatisticsScope.of(fleet), event.data()));
  }

  /** The list of all fleets is the longest, and every change reaches it. */
  void countAhead(@Observes CountAhead.CountAheadEvent event) {
    all(StatisticsScope.of(null));
  }

  private List<TypeStatistics> all(StatisticsScope scope, StatisticsData data) {
    // Looking first spares a reader the wait while the next edition is worked out.
    CachedStatistics ready = kept.getIfPresent(scope);
    if (ready != null && ready.edition() >= data.edition()) {
      return ready.worstFirst();
    }
    return kept.asMap()
        .compute(
            scope,
            (same, old) ->
                old != null && old.edition() >= data.edition()
                    ? old
                    : compute(
                        scope,
                        data,
                        old == null || !Objects.equals(old.policy(), data.policyIn(scope))
                            ? CachedStatistics.NONE
                            : old))
        .worstFirst();
  }

  /** The types on alert, or whose field rate has left the rate in use. */
  public List<TypeStatistics> signals(long fleetId) {
    return all(StatisticsScope.of(fleetId)).stream()
        .takeWhile(type -> type.onAlert() || type.drifted())
        .toList();
  }

  public List<TypeStatistics> matching(StatisticsScope scope, ListQuery listQuery) {
    String text = listQuery.text().toLowerCase(Locale.ROOT);
    Stream<TypeStatistics> found =
        all(scope).stream()
            .filter(
                type ->
                    text.isEmpty()
                        || (type.partNumber() + " " + type.name())
                            .toLowerCase(Locale.ROOT)
                            .contains(text));
    return listQuery
        .column(SORTED_BY)
        .map(
            figure ->
                found.sorted(
                    Comparator.comparing(
                        figure,
                        Comparator.nullsLast(
                            listQuery.descending()
                                ? Comparator.<Double>reverseOrder()
                                : Comparator.<Double>naturalOrder()))))
        .orElse(found)
        .toList();
  }

  /** False for a type that is newer than the last finished count. */
  public boolean hasCounted(long typeId) {
    return source.knows(typeId);
  }

  public TypeStatistics of(long typeId, StatisticsScope scope) {
    return of(typeId, scope, source.current());
  }

  /** The records as the statistics last read them, which is after their latest change. */
  public RecordsSnapshot records() {
    return source.current().records();
  }

  /** What is doubtful about each type that the fleet has, in the order of their part numbers. */
  public List<DataProblem> doubtsIn(long fleetId, String fleetName) {
    StatisticsData data = source.current();
    StatisticsScope scope = StatisticsScope.of(fleetId);
    return data.types().values().stream()
        .filter(
            type ->
                data.records().mainTypeOf(type.id()) == type.id()
                    && data.mayCount(type.id(), scope))
        .sorted(Comparator.comparing(TypeStatistics.CountedType::partNumber))
        .flatMap(
            type ->
                data.inFleets(type.id(), scope).stream()
                    .flatMap(
                        inFleet ->
                            TypeDoubts.about(inFleet, type.partNumber(), type.name(), fleetName)
                                .stream()))
        .toList();
  }

  private static TypeStatistics of(long typeId, StatisticsScope scope, StatisticsData data) {
    return TypeStatistics.of(
        data.type(typeId),
        RemovalHistory.of(data.inFleets(typeId, scope), scope),
        data.policyIn(scope));
  }

  /** Works out only the types that have changed since the {@code earlier} list. */
  private static CachedStatistics compute(
      StatisticsScope scope, StatisticsData data, CachedStatistics earlier) {
    Set<Long> changed = data.typesChangedAfter(earlier.edition());
    Stream<TypeStatistics> unchanged =
        earlier.worstFirst().stream().filter(type -> !changed.contains(type.lruTypeId()));
    Stream<TypeStatistics> fresh =
        changed.stream()
            .filter(id -> data.mayCount(id, scope))
            .map(id -> of(id, scope, data))
            .filter(
                type ->
                    type.removals().unitHours() > 0
                        || type.removals().total() + type.leftOut() > 0);
    // The unchanged ones are in order already, which makes the sort quick.
    return new CachedStatistics(
        data.edition(),
        data.policyIn(scope),
        Stream.concat(unchanged, fresh).sorted(WORST_FIRST).toList());
  }
}
