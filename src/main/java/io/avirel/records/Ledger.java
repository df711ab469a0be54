package io.avirel.records;

import static java.util.stream.Collectors.joining;

import io.avirel.audit.Deleting;
import io.avirel.audit.History;
import io.avirel.audit.Saved;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Refusal;
import io.avirel.database.Sql;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.LruType;
import io.avirel.text.Text;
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
public class Ledger {
  /** Every change to any record, or by any import, is in this history. */
  public static final Subject HISTORY = new Subject("records", 0);

  @Inject Sql sql;
  @Inject LedgerReader reader;
  @Inject History history;

  @Transactional
  public Entry create(RecordKind kind, Function<Column, Cell> cells) {
    Object[] values = read(kind, cells).toArray();
    String names = kind.columns().stream().map(Column::sqlName).collect(joining(", "));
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
    history.created(snapshot(kind, reader.get(kind, id)));
    return reader.get(kind, id);
  }

  @Transactional
  public Entry update(RecordKind kind, long id, long version, Function<Column, Cell> cells) {
    Entry before = reader.get(kind, id);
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
      throw Refusal.conflict(Text.of("conflict_edited"));
    }
    history.changed(snapshot(kind, before), snapshot(kind, reader.get(kind, id)));
    return reader.get(kind, id);
  }

  @Transactional
  public void delete(RecordKind kind, long id) {
    history.deleted(snapshot(kind, reader.get(kind, id)));
    guarded(kind, () -> sql.update("delete from " + kind.table() + " where id = ?", id));
  }

  /** Runs a statement, and words the two ways in which the table's constraints can refuse it. */
  public static long guarded(RecordKind kind, LongSupplier statement) {
    try {
      return statement.getAsLong();
    } catch (Sql.Failure failure) {
      if (failure.isDuplicate()) {
        throw Refusal.conflict(
            Text.of(
                "record_duplicate", kind.key().stream().map(Column::label).collect(joining(", "))));
      }
      throw failure.isStillReferenced() ? Refusal.conflict(Text.of("record_inUse")) : failure;
    }
  }

  /** Aircraft follow their fleet's name, and join a fleet that is entered after them. */
  void followFleet(@Observes Saved saved) {
    if (saved.data() instanceof Fleet fleet
        && sql.update(
                "update aircraft set fleet = ?, version = version + 1 where (fleet_id = ? and fleet <> ?) or (fleet_id is null and lower(fleet) = lower(?))",
                fleet.name(),
                saved.id(),
                fleet.name(),
                fleet.name())
            > 0) {
      history.created(Snapshot.of(HISTORY, "record", fleet.name(), Map.of("fleet", fleet.name())));
    }
  }

  void protectWhatRecordsName(@Observes Deleting deleting) {
    Stream<RecordKind> users =
        deleting.data() instanceof Fleet
            ? Stream.of(RecordKind.AIRCRAFT)
            : deleting.data() instanceof LruType
                ? Stream.of(RecordKind.REMOVALS, RecordKind.INSTALLATIONS, RecordKind.LIVES)
                : Stream.empty();
    String column = deleting.data() instanceof Fleet ? "fleet_id" : "lru_type_id";
    Refusal.ifUsedBy(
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

  private List<@Nullable Object> read(RecordKind kind, Function<Column, Cell> cells) {
    Names names = new Names(sql);
    List<@Nullable Object> values = new ArrayList<>();
    Map<String, String> errors = new HashMap<>();
    for (Column column : kind.columns()) {
      try {
        values.add(
            names.toSql(
                column, new CellReader(column, "", Spelling.TYPED).read(cells.apply(column))));
      } catch (UnreadableCell unreadable) {
        errors.put(column.name(), unreadable.getMessage());
      }
    }
    if (!errors.isEmpty()) {
      throw Refusal.invalid(errors);
    }
    return values;
  }

  static String name(RecordKind kind, Entry entry) {
    return Text.label(kind)
        + ": "
        + kind.key().stream()
            .map(column -> column.words(entry.value(column)))
            .filter(words -> !words.isEmpty())
            .collect(joining(" · "));
  }

  private static Snapshot snapshot(RecordKind kind, Entry entry) {
    return Snapshot.of(HISTORY, "record", name(kind, entry), entry.values());
  }
}
