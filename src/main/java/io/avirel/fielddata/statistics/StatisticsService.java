package io.avirel.fielddata.statistics;

import static java.util.Objects.requireNonNullElseGet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.avirel.calc.life.Removals;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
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

  /** What a type's statistics depend on, besides the scope. */
  private record TypeInputs(
      long records, TypeStatistics.CountedType type, Map<Long, Integer> modelled) {}

  private record CachedStatistics(
      long edition, Map<TypeInputs, TypeStatistics> known, List<TypeStatistics> worstFirst) {}

  @Inject StatisticsData.Loader source;

  private final Cache<StatisticsScope, CachedStatistics> kept =
      Caffeine.newBuilder()
          .maximumWeight(ROWS_KEPT)
          .<StatisticsScope, CachedStatistics>weigher((scope, one) -> 1 + one.known().size())
          .build();

  /** Every type that is fitted or has been removed in the scope, the worst first. */
  public List<TypeStatistics> all(StatisticsScope scope) {
    StatisticsData data = source.current();
    return kept.asMap()
        .compute(
            scope,
            (same, old) ->
                old != null && old.edition() >= data.edition()
                    ? old
                    : compute(scope, data, old == null ? Map.of() : old.known()))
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

  public TypeStatistics of(long typeId, StatisticsScope scope) {
    StatisticsData data = source.current();
    return TypeStatistics.of(
        Optional.ofNullable(data.types().get(typeId)).orElseThrow(RefusedException::notFound),
        data.recordOf(typeId, scope),
        scope);
  }

  RemovalHistory recordOf(long typeId, StatisticsScope scope) {
    return source.current().recordOf(typeId, scope);
  }

  /** The first and last months that the scope counts for a type, such as "2024-01 – 2026-11". */
  public String period(long typeId, StatisticsScope scope) {
    SortedMap<YearMonth, Removals> months = recordOf(typeId, scope).within(scope);
    return months.isEmpty() ? "" : months.firstKey() + " – " + months.lastKey();
  }

  /** Works out only the types whose inputs are not among the {@code earlier} ones. */
  private static CachedStatistics compute(
      StatisticsScope scope, StatisticsData data, Map<TypeInputs, TypeStatistics> earlier) {
    Map<TypeInputs, TypeStatistics> known = new HashMap<>();
    for (TypeStatistics.CountedType type : data.types().values()) {
      if (data.mayCount(type.id(), scope)) {
        TypeInputs inputs =
            new TypeInputs(
                data.counts().revision(), type, data.modelled().getOrDefault(type.id(), Map.of()));
        known.put(
            inputs,
            requireNonNullElseGet(
                earlier.get(inputs),
                () -> TypeStatistics.of(type, data.recordOf(type.id(), scope), scope)));
      }
    }
    return new CachedStatistics(
        data.edition(),
        known,
        known.values().stream()
            .filter(
                type ->
                    type.removals().unitHours() > 0 || type.removals().total() + type.leftOut() > 0)
            .sorted(WORST_FIRST)
            .toList());
  }
}
