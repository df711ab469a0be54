package io.avirel.records;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.avirel.database.Refusal;
import io.avirel.database.Search;
import io.avirel.database.Slice;
import io.avirel.database.Sql;
import io.avirel.fleet.AtaCodes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ledger's records. Every name in its SQL comes from {@link RecordKind}, never a user.
 */
@Singleton
public class LedgerReader {
  private static final int EXPORT_PAGE = 10_000;

  /** How many reports an ATA code has. */
  public record CodeCount(String code, String title, long reports) {}

  private record Condition(String sql, List<Object> parameters) {}

  @Inject Sql sql;

  public Entry get(RecordKind kind, long id) {
    return sql.first(select(kind) + " where r.id = ?", row -> entry(kind, row), id)
        .orElseThrow(Refusal::notFound);
  }

  public Slice<Entry> list(RecordKind kind, LedgerFilter filter, Search search) {
    Condition condition = condition(kind, filter, search);
    String order =
        search.orderBy(
            kind.columns().stream().collect(toMap(Column::name, LedgerReader::expression)),
            kind.usualOrder());
    String page = " limit " + search.size() + " offset " + (search.page() - 1L) * search.size();
    return new Slice<>(
        sql.list(
            select(kind) + condition.sql() + order + page,
            row -> entry(kind, row),
            condition.parameters().toArray()),
        count(kind, filter, search));
  }

  long count(RecordKind kind, LedgerFilter filter, Search search) {
    Condition condition = condition(kind, filter, search);
    return sql.number(
        "select count(*) from " + kind.table() + " r" + condition.sql(),
        condition.parameters().toArray());
  }

  /** Everything that matches, fetched a page at a time. */
  Stream<Entry> all(RecordKind kind, LedgerFilter filter, Search search) {
    Condition condition = condition(kind, filter, search);
    LongFunction<List<Entry>> after =
        id ->
            sql.list(
                select(kind)
                    + condition.sql()
                    + " and r.id > "
                    + id
                    + " order by r.id limit "
                    + EXPORT_PAGE,
                row -> entry(kind, row),
                condition.parameters().toArray());
    return Stream.iterate(
            after.apply(0),
            page -> !page.isEmpty(),
            page -> after.apply(page.get(page.size() - 1).id()))
        .flatMap(List::stream);
  }

  /** The chapters that have reports, or within a chapter, its codes. */
  List<CodeCount> reportsByCode(String ata) {
    return sql.list(
        "select left(jasc_code, ?), count(*) from sdr where jasc_code <> '' and starts_with(jasc_code, ?) group by 1 order by 1",
        row -> new CodeCount(row.getString(1), AtaCodes.describe(row.getString(1)), row.getLong(2)),
        ata.length() < 2 ? 2 : 4,
        ata.length() < 2 ? "" : ata.substring(0, 2));
  }

  /** The fleets that aircraft name, but that have not been entered. */
  public List<String> missingFleets() {
    return sql.list(
        "select distinct fleet from aircraft where fleet_id is null order by 1 limit 20",
        row -> row.getString(1));
  }

  private static Condition condition(RecordKind kind, LedgerFilter filter, Search search) {
    StringBuilder where = new StringBuilder(" where true");
    List<Object> parameters = new ArrayList<>();
    if (!search.text().isEmpty()) {
      List<String> tests =
          kind.columns().stream()
              .filter(column -> column.isText() || column.isReference())
              .map(
                  column ->
                      switch (column.type()) {
                        case AIRCRAFT ->
                            "r.aircraft_id in (select id from aircraft where registration ilike ?)";
                        case LRU_TYPE ->
                            "r.lru_type_id in (select id from lru_type where part_number ilike ?)";
                        default -> "r." + column.sqlName() + " ilike ?";
                      })
              .toList();
      where.append(tests.stream().collect(joining(" or ", " and (", ")")));
      parameters.addAll(Collections.nCopies(tests.size(), search.pattern()));
    }
    if (!filter.part().isEmpty() && kind == RecordKind.SDR) {
      // The FAA's part numbers have no punctuation.
      where.append(
          " and upper(regexp_replace(?, '\\W', '', 'g')) in (upper(replace(r.part_number, '-', '')), upper(replace(r.component_part_number, '-', '')))");
      parameters.add(filter.part());
    } else if (!filter.part().isEmpty()
        && kind.columns().stream().anyMatch(column -> column.type() == Column.Type.LRU_TYPE)) {
      where.append(
          " and r.lru_type_id = (select id from lru_type where lower(part_number) = lower(?))");
      parameters.add(filter.part());
    }
    if (!filter.ata().isEmpty() && kind == RecordKind.SDR) {
      where.append(" and starts_with(r.jasc_code, ?)");
      parameters.add(filter.ata());
    }
    return new Condition(where.toString(), parameters);
  }

  private static String select(RecordKind kind) {
    return kind.columns().stream()
        .map(LedgerReader::expression)
        .collect(joining(", ", "select r.id, r.version, ", " from " + kind.table() + " r"));
  }

  private static String expression(Column column) {
    return switch (column.type()) {
      case AIRCRAFT -> "(select registration from aircraft where id = r.aircraft_id)";
      case LRU_TYPE -> "(select part_number from lru_type where id = r.lru_type_id)";
      default -> "r." + column.sqlName();
    };
  }

  private static Entry entry(RecordKind kind, ResultSet row) throws SQLException {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Column column : kind.columns()) {
      int index = values.size() + 3;
      Object value = column.isDate() ? row.getObject(index, LocalDate.class) : row.getObject(index);
      values.put(
          column.name(),
          column.type() == Column.Type.MONTH
              ? YearMonth.from((LocalDate) value)
              : "".equals(value) ? null : value);
    }
    return new Entry(row.getLong(1), row.getLong(2), values);
  }
}
