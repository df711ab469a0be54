package io.avirel.field;

import static java.util.Objects.requireNonNullElseGet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.avirel.calc.life.Removals;
import io.avirel.database.Refusal;
import io.avirel.database.Search;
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
public class Statistics {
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
  private record Inputs(long records, TypeStatistics.Type type, Map<Long, Integer> modelled) {}

  private record Kept(
      long edition, Map<Inputs, TypeStatistics> known, List<TypeStatistics> worstFirst) {}

  @Inject FieldData.Source source;

  private final Cache<Scope, Kept> kept =
      Caffeine.newBuilder()
          .maximumWeight(ROWS_KEPT)
          .<Scope, Kept>weigher((scope, one) -> 1 + one.known().size())
          .build();

  /** Every type that is fitted or has been removed in the scope, the worst first. */
  public List<TypeStatistics> all(Scope scope) {
    FieldData data = source.current();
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
    return all(Scope.of(fleetId)).stream()
        .takeWhile(type -> type.onAlert() || type.drifted())
        .toList();
  }

  List<TypeStatistics> matching(Scope scope, Search search) {
    String text = search.text().toLowerCase(Locale.ROOT);
    Stream<TypeStatistics> found =
        all(scope).stream()
            .filter(
                type ->
                    text.isEmpty()
                        || (type.partNumber() + " " + type.name())
                            .toLowerCase(Locale.ROOT)
                            .contains(text));
    return search
        .column(SORTED_BY)
        .map(
            figure ->
                found.sorted(
                    Comparator.comparing(
                        figure,
                        Comparator.nullsLast(
                            search.descending()
                                ? Comparator.<Double>reverseOrder()
                                : Comparator.<Double>naturalOrder()))))
        .orElse(found)
        .toList();
  }

  public TypeStatistics of(long typeId, Scope scope) {
    FieldData data = source.current();
    return TypeStatistics.of(
        Optional.ofNullable(data.types().get(typeId)).orElseThrow(Refusal::notFound),
        data.recordOf(typeId, scope),
        scope);
  }

  TypeRecord recordOf(long typeId, Scope scope) {
    return source.current().recordOf(typeId, scope);
  }

  /** The first and last months that the scope counts for a type, such as "2024-01 – 2026-11". */
  public String period(long typeId, Scope scope) {
    SortedMap<YearMonth, Removals> months = recordOf(typeId, scope).within(scope);
    return months.isEmpty() ? "" : months.firstKey() + " – " + months.lastKey();
  }

  /** Works out only the types whose inputs are not among the {@code earlier} ones. */
  private static Kept compute(Scope scope, FieldData data, Map<Inputs, TypeStatistics> earlier) {
    Map<Inputs, TypeStatistics> known = new HashMap<>();
    for (TypeStatistics.Type type : data.types().values()) {
      if (data.mayCount(type.id(), scope)) {
        Inputs inputs =
            new Inputs(
                data.counts().revision(), type, data.modelled().getOrDefault(type.id(), Map.of()));
        known.put(
            inputs,
            requireNonNullElseGet(
                earlier.get(inputs),
                () -> TypeStatistics.of(type, data.recordOf(type.id(), scope), scope)));
      }
    }
    return new Kept(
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
