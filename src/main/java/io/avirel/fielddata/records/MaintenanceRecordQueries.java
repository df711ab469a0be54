package io.avirel.fielddata.records;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fleet.lrutypes.AtaCodes;
import io.avirel.platform.persistence.ListQuery;
import io.avirel.platform.persistence.Slice;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.validation.RefusedException;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads maintenance records. Every name in its SQL comes from {@link RecordKind}, never a user. */
@Singleton
public class MaintenanceRecordQueries {
  private static final int EXPORT_PAGE = 10_000;
  private static final int FEW_ROWS = 10_000;

  /** How many reports an ATA code has. */
  public record CodeCount(String code, String title, long reports) {}

  private record WhereClause(String sql, List<Object> parameters) {}

  private record Size(long revision, long rows) {}

  @Inject Sql sql;

  private final Map<RecordKind, Size> sizes = new ConcurrentHashMap<>();

  /** Grows with every committed change to the records. */
  public long revision() {
    return sql.number(
        "select count(*) from history where subject_kind = ?",
        MaintenanceRecordService.HISTORY.kind());
  }

  public MaintenanceRecord get(RecordKind kind, long id) {
    return sql.first(select(kind, kind.table()) + " where r.id = ?", row -> entry(kind, row), id)
        .orElseThrow(RefusedException::notFound);
  }

  public Slice<MaintenanceRecord> list(RecordKind kind, RecordFilter filter, ListQuery listQuery) {
    WhereClause condition = condition(kind, filter, listQuery);
    String order =
        listQuery.orderBy(
            kind.columns().stream()
                .collect(toMap(RecordColumn::name, MaintenanceRecordQueries::expression)),
            kind.usualOrder());
    String page =
        " limit " + listQuery.size() + " offset " + (listQuery.page() - 1L) * listQuery.size();
    long total = count(kind, filter, listQuery);
    // A few matches are found first and then sorted; walking the whole table in order would meet
    // them late.
    String query =
        total > FEW_ROWS
            ? select(kind, kind.table()) + condition.sql()
            : select(
                kind, "(select * from " + kind.table() + " r" + condition.sql() + " offset 0)");
    return new Slice<>(
        sql.list(query + order + page, row -> entry(kind, row), condition.parameters().toArray()),
        total);
  }

  long count(RecordKind kind, RecordFilter filter, ListQuery listQuery) {
    WhereClause condition = condition(kind, filter, listQuery);
    LongSupplier count =
        () ->
            sql.number(
                "select count(*) from " + kind.table() + " r" + condition.sql(),
                condition.parameters().toArray());
    if (!condition.parameters().isEmpty()) {
      return count.getAsLong();
    }
    // Counting a whole table is slow, so its size is kept until the records change.
    long revision = revision();
    return sizes
        .compute(
            kind,
            (same, size) ->
                size != null && size.revision() >= revision
                    ? size
                    : new Size(revision, count.getAsLong()))
        .rows();
  }

  /** Everything that matches, fetched a page at a time. */
  Stream<MaintenanceRecord> all(RecordKind kind, RecordFilter filter, ListQuery listQuery) {
    WhereClause condition = condition(kind, filter, listQuery);
    LongFunction<List<MaintenanceRecord>> after =
        id ->
            sql.list(
                select(kind, kind.table())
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

  private static WhereClause condition(RecordKind kind, RecordFilter filter, ListQuery listQuery) {
    StringBuilder where = new StringBuilder(" where true");
    List<Object> parameters = new ArrayList<>();
    if (!listQuery.text().isEmpty()) {
      // In this form each test can use an index; the migrations index the joined texts.
      List<String> tests = new ArrayList<>();
      kind.columns().stream()
          .filter(RecordColumn::isReference)
          .map(
              column ->
                  column.type() == RecordColumn.ColumnType.AIRCRAFT
                      ? "r.aircraft_id = any(array(select id from aircraft where registration ilike ?))"
                      : "r.lru_type_id = any(array(select id from lru_type where part_number ilike ?))")
          .forEach(tests::add);
      kind.columns().stream()
          .filter(RecordColumn::isText)
          .map(column -> "r." + column.sqlName())
          .reduce((left, right) -> left + " || ' ' || " + right)
          .ifPresent(texts -> tests.add("(" + texts + ") ilike ?"));
      where.append(tests.stream().collect(joining(" or ", " and (", ")")));
      parameters.addAll(Collections.nCopies(tests.size(), listQuery.pattern()));
    }
    if (!filter.part().isEmpty() && kind == RecordKind.SDR) {
      // The FAA's part numbers have no punctuation.
      where.append(
          " and upper(regexp_replace(?, '\\W', '', 'g')) in (upper(replace(r.part_number, '-', '')), upper(replace(r.component_part_number, '-', '')))");
      parameters.add(filter.part());
    } else if (!filter.part().isEmpty()
        && kind.columns().stream()
            .anyMatch(column -> column.type() == RecordColumn.ColumnType.LRU_TYPE)) {
      where.append(
          " and r.lru_type_id = (select id from lru_type where lower(part_number) = lower(?))");
      parameters.add(filter.part());
    }
    if (!filter.ata().isEmpty() && kind == RecordKind.SDR) {
      where.append(" and starts_with(r.jasc_code, ?)");
      parameters.add(filter.ata());
    }
    return new WhereClause(where.toString(), parameters);
  }

  private static String select(RecordKind kind, String source) {
    return kind.columns().stream()
        .map(MaintenanceRecordQueries::expression)
        .collect(joining(", ", "select r.id, r.version, ", " from " + source + " r"));
  }

  private static String expression(RecordColumn column) {
    return switch (column.type()) {
      case AIRCRAFT -> "(select registration from aircraft where id = r.aircraft_id)";
      case LRU_TYPE -> "(select part_number from lru_type where id = r.lru_type_id)";
      default -> "r." + column.sqlName();
    };
  }

  private static MaintenanceRecord entry(RecordKind kind, ResultSet row) throws SQLException {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (RecordColumn column : kind.columns()) {
      int index = values.size() + 3;
      Object value = column.isDate() ? row.getObject(index, LocalDate.class) : row.getObject(index);
      values.put(
          column.name(),
          column.type() == RecordColumn.ColumnType.MONTH
              ? YearMonth.from((LocalDate) value)
              : "".equals(value) ? null : value);
    }
    return new MaintenanceRecord(row.getLong(1), row.getLong(2), values);
  }
}
