package io.avirel.fielddata.imports.storing;

import static io.avirel.fielddata.records.MaintenanceRecordService.explainingConflicts;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.jobs.Progress;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/** Copies rows into a temporary table, and merges them into their kind's own table by their key. */
final class RecordTableDestination implements ImportDestination {
  private static final int CHARACTERS_IN_A_BATCH = 1 << 21;

  // Roughly how much of the time has passed after each statement, for the progress bar.
  private static final double AFTER_UPDATING = 0.2;
  private static final double AFTER_INSERTING = 0.95;

  private final Sql sql;
  private final RecordKind kind;
  private final MergeStatements statements;
  private final StringBuilder csvBatch = new StringBuilder();

  RecordTableDestination(Sql sql, RecordKind kind) {
    this.sql = sql;
    this.kind = kind;
    statements = new MergeStatements(kind);
    sql.update("set local work_mem = '64MB'");
    sql.update("drop table if exists pg_temp.staged");
    sql.update(statements.createStaging());
  }

  @Override
  public void add(Map<String, @Nullable Object> values) {
    for (RecordColumn column : kind.columns()) {
      Object value = values.get(column.name());
      if (value instanceof String text) {
        csvBatch.append('"').append(text.replace("\"", "\"\"")).append('"');
      } else if (value != null) {
        csvBatch.append(value);
      }
      csvBatch.append(',');
    }
    csvBatch.setCharAt(csvBatch.length() - 1, '\n');
    if (csvBatch.length() > CHARACTERS_IN_A_BATCH) {
      flush();
    }
  }

  @Override
  public ImportPreview.ChangeCounts compare() {
    flush();
    RecordColumn summed = kind.definition().summed();
    if (summed != null) {
      sql.update(statements.sumRepeats(summed));
    }
    sql.update("analyze staged");
    return sql.first(
            statements.countChanges(),
            row ->
                new ImportPreview.ChangeCounts(
                    row.getLong("added"), row.getLong("updated"), row.getLong("unchanged")))
        .orElseThrow();
  }

  @Override
  public void store(long importId, String fileName, Progress progress) {
    sql.update(statements.keepOldValues(), importId);
    explainingConflicts(kind, () -> sql.update(statements.updateChanged(), importId));
    progress.reached(AFTER_UPDATING);
    explainingConflicts(kind, () -> sql.update(statements.insertNew(), importId));
    progress.reached(AFTER_INSERTING);
    sql.update("analyze " + kind.table());
  }

  /**
   * Puts back what the import overwrote and removes what it added, unless a form has changed it
   * since.
   */
  static void undo(Sql sql, RecordKind kind, long importId) {
    long overwritten =
        sql.number(
            "select count(*) from import_change where before ->> 'import_id' = ?",
            Long.toString(importId));
    if (overwritten > 0) {
      throw RefusedException.conflict(Text.of("import_overwritten"));
    }
    MergeStatements statements = new MergeStatements(kind);
    explainingConflicts(kind, () -> sql.update(statements.restoreOldValues(), importId));
    explainingConflicts(kind, () -> sql.update(statements.deleteAdded(), importId));
  }

  private void flush() {
    InputStream csv = new ByteArrayInputStream(csvBatch.toString().getBytes(UTF_8));
    sql.connected(
        connection ->
            connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("copy staged from stdin (format csv)", csv));
    csvBatch.setLength(0);
  }
}
