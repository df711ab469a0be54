package io.avirel.fielddata.records;

import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.Cell;
import io.avirel.fielddata.cells.CellReader;
import io.avirel.fielddata.cells.Notation;
import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.cells.UnreadableCellException;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.crud.DeletingEvent;
import io.avirel.platform.crud.SavedEvent;
import io.avirel.platform.history.History;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Enters and corrects single records. No stored result depends on them, so they need no edit lock:
 * the version and the table's key guard them.
 */
@Singleton
public class MaintenanceRecordService {
  /** Every change to any record, or by any import, is in this history. */
  public static final HistorySubject HISTORY = new HistorySubject("records", 0);

  @Inject Sql sql;
  @Inject MaintenanceRecordQueries queries;
  @Inject History history;

  @Transactional
  public MaintenanceRecord create(RecordKind kind, Function<RecordColumn, Cell> cells) {
    Object[] values = read(kind, cells).toArray();
    String names = kind.columns().stream().map(RecordColumn::sqlName).collect(joining(", "));
    long id =
        guarded(
            kind,
            () ->
                sql.number(
                    "insert into "
                        + kind.table()
                        + " ("
                        + names
                        + ") values (?"
                        + ", ?".repeat(values.length - 1)
                        + ") returning id",
                    values));
    history.created(snapshot(kind, queries.get(kind, id)));
    return queries.get(kind, id);
  }

  @Transactional
  public MaintenanceRecord update(
      RecordKind kind, long id, long version, Function<RecordColumn, Cell> cells) {
    MaintenanceRecord before = queries.get(kind, id);
    List<@Nullable Object> values = read(kind, cells);
    values.addAll(List.of(id, version));
    String assignments =
        kind.columns().stream().map(column -> column.sqlName() + " = ?").collect(joining(", "));
    if (guarded(
            kind,
            () ->
                sql.update(
                    "update "
                        + kind.table()
                        + " set "
                        + assignments
                        + ", version = version + 1, import_id = null where id = ? and version = ?",
                    values.toArray()))
        == 0) {
      throw RefusedException.conflict(Text.of("conflict_edited"));
    }
    history.changed(snapshot(kind, before), snapshot(kind, queries.get(kind, id)));
    return queries.get(kind, id);
  }

  @Transactional
  public void delete(RecordKind kind, long id) {
    history.deleted(snapshot(kind, queries.get(kind, id)));
    guarded(kind, () -> sql.update("delete from " + kind.table() + " where id = ?", id));
  }

  /** Runs a statement, and words the two ways in which the table's constraints can refuse it. */
  public static long guarded(RecordKind kind, LongSupplier statement) {
    try {
      return statement.getAsLong();
    } catch (Sql.StatementException failure) {
      if (failure.isDuplicate()) {
        throw RefusedException.conflict(
            Text.of(
                "record_duplicate",
                kind.key().stream().map(RecordColumn::label).collect(joining(", "))));
      }
      throw failure.isStillReferenced()
          ? RefusedException.conflict(Text.of("record_inUse"))
          : failure;
    }
  }

  /** Aircraft follow their fleet's name, and join a fleet that is entered after them. */
  void followFleet(@Observes SavedEvent saved) {
    if (saved.data() instanceof Fleet fleet
        && sql.update(
                "update aircraft set fleet = ?, version = version + 1 where (fleet_id = ? and fleet <> ?) or (fleet_id is null and lower(fleet) = lower(?))",
                fleet.name(),
                saved.id(),
                fleet.name(),
                fleet.name())
            > 0) {
      history.created(
          HistorySnapshot.of(HISTORY, "record", fleet.name(), Map.of("fleet", fleet.name())));
    }
  }

  void protectWhatRecordsName(@Observes DeletingEvent deleting) {
    Stream<RecordKind> users =
        deleting.data() instanceof Fleet
            ? Stream.of(RecordKind.AIRCRAFT)
            : deleting.data() instanceof LruType
                ? Stream.of(RecordKind.REMOVALS, RecordKind.INSTALLATIONS, RecordKind.LIVES)
                : Stream.empty();
    String column = deleting.data() instanceof Fleet ? "fleet_id" : "lru_type_id";
    RefusedException.ifUsedBy(
        users
            .filter(
                kind ->
                    sql.number(
                            "select count(*) from " + kind.table() + " where " + column + " = ?",
                            deleting.id())
                        > 0)
            .map(Text::label)
            .toList());
  }

  private List<@Nullable Object> read(RecordKind kind, Function<RecordColumn, Cell> cells) {
    SqlValues sqlValues = new SqlValues(sql);
    List<@Nullable Object> values = new ArrayList<>();
    Map<String, String> errors = new HashMap<>();
    for (RecordColumn column : kind.columns()) {
      try {
        values.add(
            sqlValues.toSql(
                column, new CellReader(column, "", Notation.TYPED).read(cells.apply(column))));
      } catch (UnreadableCellException unreadable) {
        errors.put(column.name(), unreadable.getMessage());
      }
    }
    if (!errors.isEmpty()) {
      throw RefusedException.invalid(errors);
    }
    return values;
  }

  static String name(RecordKind kind, MaintenanceRecord entry) {
    return Text.label(kind)
        + ": "
        + kind.key().stream()
            .map(column -> column.words(entry.value(column)))
            .filter(words -> !words.isEmpty())
            .collect(joining(" · "));
  }

  private static HistorySnapshot snapshot(RecordKind kind, MaintenanceRecord entry) {
    return HistorySnapshot.of(HISTORY, "record", name(kind, entry), entry.values());
  }
}
