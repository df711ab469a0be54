package io.avirel.records;

import static java.util.stream.Collectors.toMap;

import io.avirel.database.Sql;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns values into what the database holds, looking up the aircraft and LRU types that they name.
 */
public final class Names {
  private final Sql sql;
  private final Map<Column.Type, Map<String, Long>> ids = new EnumMap<>(Column.Type.class);

  public Names(Sql sql) {
    this.sql = sql;
  }

  /** Absent text is stored as empty, so that it can be part of a key. */
  public @Nullable Object toSql(Column column, @Nullable Object value) {
    if (value == null) {
      return column.isText() ? "" : null;
    } else if (value instanceof YearMonth month) {
      return month.atDay(1);
    } else if (!column.isReference()) {
      return value;
    }
    Long id =
        ids.computeIfAbsent(column.type(), this::load)
            .get(value.toString().toUpperCase(Locale.ROOT));
    if (id == null) {
      throw new UnreadableCell(
          column.type() == Column.Type.AIRCRAFT ? "cell_unknownAircraft" : "cell_unknownType",
          value);
    }
    return id;
  }

  private Map<String, Long> load(Column.Type type) {
    String query =
        type == Column.Type.AIRCRAFT
            ? "select registration, id from aircraft"
            : "select part_number, id from lru_type";
    return sql
        .list(query, row -> Map.entry(row.getString(1).toUpperCase(Locale.ROOT), row.getLong(2)))
        .stream()
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Math::min));
  }
}
