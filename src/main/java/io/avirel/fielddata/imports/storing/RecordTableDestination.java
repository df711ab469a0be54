package io.avirel.fielddata.imports.storing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fielddata.records.MaintenanceRecordService;
import io.avirel.platform.jobs.Progress;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.ByteArrayInputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Stages rows in a temporary table, and merges them into their own table by their key. */
public final class RecordTableDestination implements ImportDestination {
  private static final int BATCH_LETTERS = 1 << 21;

  private final Sql sql;
  private final RecordKind kind;
  private final String columns;
  private final StringBuilder batch = new StringBuilder();

  public RecordTableDestination(Sql sql, RecordKind kind) {
    this.sql = sql;
    this.kind = kind;
    columns = names(kind, "");
    sql.update("set local work_mem = '64MB'");
    sql.update("drop table if exists pg_temp.staged");
    sql.update(
        "create temporary table staged on commit drop as select "
            + columns
            + " from "
            + kind.table()
            + " with no data");
  }

  @Override
  public void add(List<@Nullable Object> values) {
    for (Object value : values) {
      if (value instanceof String text) {
        batch.append('"').append(text.replace("\"", "\"\"")).append('"');
      } else if (value != null) {
        batch.append(value);
      }
      batch.append(',');
    }
    batch.setCharAt(batch.length() - 1, '\n');
    if (batch.length() > BATCH_LETTERS) {
      flush();
    }
  }

  @Override
  public ImportPreview.ChangeCounts compare() {
    flush();
    if (kind == RecordKind.LIVES) {
      sql.update(
          "with taken as (delete from staged returning *) insert into staged select lru_type_id, hours, failed, sum(count) from taken group by 1, 2, 3");
    }
    sql.update("analyze staged");
    return sql.first(
            "select count(*) filter (where r.id is null), count(r.id) filter (where "
                + differs()
                + "), count(*) from staged s left join "
                + kind.table()
                + " r on "
                + sameKey(),
            row ->
                new ImportPreview.ChangeCounts(
                    row.getLong(1),
                    row.getLong(2),
                    row.getLong(3) - row.getLong(1) - row.getLong(2)))
        .orElseThrow();
  }

  @Override
  public void store(long importId, String fileName, Progress progress) {
    String table = kind.table();
    sql.update(
        "insert into import_change select ?, r.id, to_jsonb(r) from staged s join "
            + table
            + " r on "
            + sameKey()
            + " where "
            + differs(),
        importId);
    sql.update(
        "update "
            + table
            + " r set ("
            + columns
            + ") = ("
            + names(kind, "s.")
            + "), version = r.version + 1, import_id = ? from staged s where "
            + sameKey()
            + " and "
            + differs(),
        importId);
    progress.reached(0.2);
    // In the key's order, so that its index grows at one end.
    MaintenanceRecordService.guarded(
        kind,
        () ->
            sql.update(
                "insert into "
                    + table
                    + " ("
                    + columns
                    + ", import_id) select "
                    + columns
                    + ", ? from staged s where not exists (select from "
                    + table
                    + " r where "
                    + sameKey()
                    + ") order by "
                    + kind.key().stream().map(RecordColumn::sqlName).collect(joining(", ")),
                importId));
    progress.reached(0.95);
    sql.update("analyze " + table);
  }

  /**
   * Puts back what the import overwrote and removes what it added, unless a form has changed it
   * since.
   */
  public static void undo(Sql sql, RecordKind kind, long importId) {
    String table = kind.table();
    if (sql.number(
            "select count(*) from import_change where before ->> 'import_id' = ?",
            Long.toString(importId))
        > 0) {
      throw RefusedException.conflict(Text.of("import_overwritten"));
    }
    MaintenanceRecordService.guarded(
        kind,
        () ->
            sql.update(
                "update "
                    + table
                    + " r set ("
                    + names(kind, "")
                    + ", import_id) = ("
                    + names(kind, "b.")
                    + ", b.import_id), version = r.version + 1 from import_change c, jsonb_populate_record(null::"
                    + table
                    + ", c.before) b where c.import_id = ? and r.id = c.record_id and r.import_id = c.import_id",
                importId));
    MaintenanceRecordService.guarded(
        kind, () -> sql.update("delete from " + table + " where import_id = ?", importId));
  }

  private void flush() {
    sql.connected(
        connection ->
            connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn(
                    "copy staged from stdin (format csv)",
                    new ByteArrayInputStream(batch.toString().getBytes(UTF_8))));
    batch.setLength(0);
  }

  private String sameKey() {
    return kind == RecordKind.AIRCRAFT
        ? "upper(r.registration) = upper(s.registration)"
        : kind.key().stream()
            .map(column -> "r." + column.sqlName() + " = s." + column.sqlName())
            .collect(joining(" and "));
  }

  private String differs() {
    return "(" + names(kind, "r.") + ") is distinct from (" + names(kind, "s.") + ")";
  }

  private static String names(RecordKind kind, String prefix) {
    return kind.columns().stream().map(column -> prefix + column.sqlName()).collect(joining(", "));
  }
}
