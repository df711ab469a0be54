package io.avirel.fielddata.imports.storing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.avirel.fielddata.cells.RecordColumn;
import io.avirel.fielddata.imports.reading.ReadRow;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.platform.persistence.Sql;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;

/**
 * A temporary table that a file's rows are copied into. Beside the kind's columns it has
 * source_row, part_of_month and same_as.
 */
final class StagingTable {
  private static final int CHARACTERS_IN_A_BATCH = 1 << 21;

  private final Sql sql;
  private final String name;
  private final RecordKind kind;
  private final StringBuilder csvBatch = new StringBuilder();

  StagingTable(Sql sql, String name, RecordKind kind) {
    this.sql = sql;
    this.name = name;
    this.kind = kind;
    sql.update("set local work_mem = '64MB'");
    sql.update("drop table if exists pg_temp." + name);
    sql.update(
        "create temporary table %s on commit drop as select %s, 0 as source_row, false as part_of_month, id as same_as from %s with no data"
            .formatted(
                name,
                kind.columns().stream().map(RecordColumn::sqlName).collect(joining(", ")),
                kind.table()));
  }

  void add(ReadRow row, Map<String, @Nullable Object> values) {
    for (RecordColumn column : kind.columns()) {
      Object value = values.get(column.name());
      if (value instanceof String text) {
        csvBatch.append('"').append(text.replace("\"", "\"\"")).append('"');
      } else if (value != null) {
        csvBatch.append(value);
      }
      csvBatch.append(',');
    }
    csvBatch.append(row.number()).append(row.partOfMonth() ? ",t,\n" : ",f,\n");
    if (csvBatch.length() > CHARACTERS_IN_A_BATCH) {
      flush();
    }
  }

  void flush() {
    InputStream csv = new ByteArrayInputStream(csvBatch.toString().getBytes(UTF_8));
    sql.connected(
        connection ->
            connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn("copy " + name + " from stdin (format csv)", csv));
    csvBatch.setLength(0);
  }
}
