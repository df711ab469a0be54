package io.avirel.fielddata.records;

import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.CellReader;
import io.avirel.fielddata.cells.Notation;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fleet.lrutypes.AlternatePartNumbers;
import io.avirel.platform.history.History;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Enters and corrects single maintenance records. No stored result depends on them, so they need no
 * edit lock: the version and the table's key guard them.
 */
@Singleton
public class MaintenanceRecordService {
  /** Every change to any record, or by any import, is in this history. */
  public static final HistorySubject HISTORY = new HistorySubject("records", 0);

  @Inject Sql sql;
  @Inject AlternatePartNumbers alternates;
  @Inject MaintenanceRecordQueries queries;
  @Inject History history;

  @Transactional
  public MaintenanceRecord create(RecordKind kind, Function<RecordColumn, Cell> cells) {
    Object[] values = readCells(kind, cells).toArray();
    String insert =
        "insert into %s (%s) values (%s) returning id"
            .formatted(kind.table(), sqlNames(kind), placeholders(kind));
    MaintenanceRecord created =
        queries.get(kind, explainingConflicts(kind, () -> sql.number(insert, values)));
    history.created(snapshot(kind, created));
    return created;
  }

  /** The record then belongs to no import, so undoing one leaves the correction alone. */
  @Transactional
  public MaintenanceRecord update(
      RecordKind kind, long id, long version, Function<RecordColumn, Cell> cells) {
    MaintenanceRecord before = queries.get(kind, id);
    List<@Nullable Object> parameters = readCells(kind, cells);
    parameters.addAll(List.of(id, version));
    String update =
        "update %s set (%s) = row(%s), version = version + 1, import_id = null where id = ? and version = ?"
            .formatted(kind.table(), sqlNames(kind), placeholders(kind));
    if (explainingConflicts(kind, () -> sql.update(update, parameters.toArray())) == 0) {
      throw RefusedException.conflict(Text.of("conflict_edited"));
    }
    MaintenanceRecord after = queries.get(kind, id);
    history.changed(snapshot(kind, before), snapshot(kind, after));
    return after;
  }

  @Transactional
  public void delete(RecordKind kind, long id) {
    history.deleted(snapshot(kind, queries.get(kind, id)));
    explainingConflicts(
        kind, () -> sql.update("delete from " + kind.table() + " where id = ?", id));
  }

  /**
   * Runs a statement. If it would repeat a key or remove what is still named, says so in the user's
   * words.
   */
  public static long explainingConflicts(RecordKind kind, LongSupplier statement) {
    try {
      return statement.getAsLong();
    } catch (Sql.StatementException failure) {
      if (failure.isDuplicate()) {
        String key = kind.key().stream().map(RecordColumn::label).collect(joining(", "));
        throw RefusedException.conflict(Text.of("record_duplicate", key));
      }
      // Every other check of a table is made while its cells are read.
      if (failure.breaksCheck()) {
        throw RefusedException.invalid(RefusedException.WHOLE_RECORD, Text.of("invalid_period"));
      }
      throw failure.isStillReferenced()
          ? RefusedException.conflict(Text.of("record_inUse"))
          : failure;
    }
  }

  /** The kind and the key's values, such as "Utilisation: XX-AAA · 2026-01". */
  static String name(RecordKind kind, MaintenanceRecord record) {
    return Text.label(kind)
        + ": "
        + kind.key().stream()
            .map(column -> column.words(record.value(column)))
            .filter(words -> !words.isEmpty())
            .collect(joining(" · "));
  }

  /** The values as the database holds them, or a refusal with every column's error at once. */
  private List<@Nullable Object> readCells(RecordKind kind, Function<RecordColumn, Cell> cells) {
    SqlValues sqlValues = new SqlValues(sql, alternates);
    List<@Nullable Object> values = new ArrayList<>();
    Map<String, String> errors = new HashMap<>();
    for (RecordColumn column : kind.columns()) {
      try {
        Object value = new CellReader(column, Notation.TYPED).read(cells.apply(column));
        values.add(sqlValues.toSql(column, value));
      } catch (UnreadableCellException unreadable) {
        errors.put(column.name(), unreadable.getMessage());
      }
    }
    if (!errors.isEmpty()) {
      throw RefusedException.invalid(errors);
    }
    return values;
  }

  private static String sqlNames(RecordKind kind) {
    return kind.columns().stream().map(RecordColumn::sqlName).collect(joining(", "));
  }

  private static String placeholders(RecordKind kind) {
    return String.join(", ", Collections.nCopies(kind.columns().size(), "?"));
  }

  private static HistorySnapshot snapshot(RecordKind kind, MaintenanceRecord record) {
    return HistorySnapshot.of(HISTORY, "record", name(kind, record), record.values());
  }
}
