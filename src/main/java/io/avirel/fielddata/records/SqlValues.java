package io.avirel.fielddata.records;

import static java.util.stream.Collectors.toMap;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fleet.lrutypes.AlternatePartNumbers;
import io.avirel.platform.persistence.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns values into what the database holds, looking up the aircraft and LRU types that they name.
 */
public final class SqlValues {
  private final Sql sql;
  private final AlternatePartNumbers alternates;
  private final Map<RecordColumn.ColumnType, Map<String, Long>> ids =
      new EnumMap<>(RecordColumn.ColumnType.class);

  public SqlValues(Sql sql, AlternatePartNumbers alternates) {
    this.alternates = alternates;
    this.sql = sql;
  }

  /** Absent text is stored as empty, so that it can be part of a key. */
  public @Nullable Object toSql(RecordColumn column, @Nullable Object value) {
    if (value == null) {
      return column.isText() ? "" : null;
    } else if (value instanceof YearMonth month) {
      return month.atDay(1);
    } else if (!column.isReference()) {
      return value;
    }
    Long id = known(column.type()).get(value.toString().toUpperCase(Locale.ROOT));
    if (id == null) {
      throw new UnreadableCellException(
          column.type() == RecordColumn.ColumnType.AIRCRAFT
              ? "cell_unknownAircraft"
              : "cell_unknownType",
          value);
    }
    return id;
  }

  /** What to select for a column of the table {@code alias}, with names in place of ids. */
  public static String expression(RecordColumn column, String alias) {
    return switch (column.type()) {
      case AIRCRAFT -> "(select registration from aircraft where id = " + alias + ".aircraft_id)";
      case LRU_TYPE -> "(select part_number from lru_type where id = " + alias + ".lru_type_id)";
      default -> alias + "." + column.sqlName();
    };
  }

  /** The ids of the stored aircraft or LRU types, by their names in upper case. */
  public Map<String, Long> known(RecordColumn.ColumnType type) {
    return ids.computeIfAbsent(type, this::load);
  }

  /** The column's value in a row that was selected under {@code label}. */
  public static @Nullable Object fromSql(RecordColumn column, ResultSet row, String label)
      throws SQLException {
    Object value = column.isDate() ? row.getObject(label, LocalDate.class) : row.getObject(label);
    if (value instanceof LocalDate date && column.type() == RecordColumn.ColumnType.MONTH) {
      return YearMonth.from(date);
    }
    return "".equals(value) ? null : value;
  }

  private Map<String, Long> load(RecordColumn.ColumnType type) {
    if (type == RecordColumn.ColumnType.AIRCRAFT) {
      return idsByName("select registration as name, id from aircraft");
    }
    Map<String, Long> types = new HashMap<>(alternates.typeIds());
    types.putAll(idsByName("select part_number as name, id from lru_type"));
    return types;
  }

  private Map<String, Long> idsByName(String query) {
    return sql
        .list(
            query,
            row -> Map.entry(row.getString("name").toUpperCase(Locale.ROOT), row.getLong("id")))
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Math::min));
  }
}
