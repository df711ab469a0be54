package io.avirel.field;

import io.avirel.calc.life.Removals;
import io.avirel.database.Refusal;
import io.avirel.database.Search;
import io.avirel.database.Sql;
import io.avirel.records.Ledger;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes the types' statistics, and keeps them until something that they depend on changes. */
@Singleton
public class Statistics {
  private static final int SCOPES_KEPT = 12;
  private static final String MODELLED =
      "select lru_type_id, fleet_id, count(*) from unit join avionics_system s on s.id = system_id %s group by 1, 2";
  private static final String TYPES =
      """
      select id, part_number, name, failure_rate,
        (costs ->> 'removalCost')::float + (costs ->> 'shippingCost')::float + (costs ->> 'noFaultFee')::float
      from lru_type
      """;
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

  private record Kept(List<Long> revisions, List<TypeStatistics> types) {}

  @Inject Sql sql;
  @Inject Ledger ledger;

  private Counts counts = Counts.NONE;
  private final Map<Scope, Kept> kept = new ConcurrentHashMap<>();

  /** Every type that is fitted or has been removed in the scope, the worst first. */
  public List<TypeStatistics> all(Scope scope) {
    // Edits run in single file, so the latest id in the history marks their state.
    List<Long> revisions =
        List.of(ledger.revision(), latestChange("lruType"), latestChange("system"));
    if (kept.size() > SCOPES_KEPT) {
      kept.clear();
    }
    return kept.compute(
            scope,
            (same, old) ->
                old != null && old.revisions().equals(revisions)
                    ? old
                    : new Kept(revisions, compute(scope)))
        .types();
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
    TypeStatistics.Type type =
        sql.first(TYPES + " where id = ?", Statistics::type, typeId).orElseThrow(Refusal::notFound);
    return TypeStatistics.of(type, recordOf(typeId, scope), scope);
  }

  TypeRecord recordOf(long typeId, Scope scope) {
    return TypeRecord.of(
        typeId,
        counts(),
        Counts.quantities(sql, MODELLED.formatted("where lru_type_id = " + typeId))
            .getOrDefault(typeId, Map.of()),
        scope);
  }

  /** The first and last months that the scope counts for a type, such as "2024-01 – 2026-11". */
  public String period(long typeId, Scope scope) {
    SortedMap<YearMonth, Removals> months = recordOf(typeId, scope).within(scope);
    return months.isEmpty() ? "" : months.firstKey() + " – " + months.lastKey();
  }

  private List<TypeStatistics> compute(Scope scope) {
    Counts current = counts();
    Map<Long, Map<Long, Integer>> modelled = Counts.quantities(sql, MODELLED.formatted(""));
    return sql.list(TYPES, Statistics::type).stream()
        .map(
            type ->
                TypeStatistics.of(
                    type,
                    TypeRecord.of(
                        type.id(), current, modelled.getOrDefault(type.id(), Map.of()), scope),
                    scope))
        .filter(
            type -> type.removals().unitHours() > 0 || type.removals().total() + type.leftOut() > 0)
        .sorted(WORST_FIRST)
        .toList();
  }

  private synchronized Counts counts() {
    long revision = ledger.revision();
    if (counts.revision() != revision) {
      counts = Counts.NONE;
      counts = Counts.load(sql, revision);
    }
    return counts;
  }

  private long latestChange(String subjectKind) {
    return sql.number("select max(id) from history where subject_kind = ?", subjectKind);
  }

  private static TypeStatistics.Type type(ResultSet row) throws SQLException {
    return new TypeStatistics.Type(
        row.getLong(1),
        row.getString(2),
        row.getString(3),
        row.getObject(4, Double.class),
        row.getObject(5, Double.class));
  }
}
