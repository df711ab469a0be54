package io.avirel.admin.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.StoredJson;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.postgresql.PGConnection;

/** Writes every table as of one instant, and blocks no other work. */
@Singleton
class BackupWriter {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);

  @Inject Sql sql;
  @Inject Clock clock;

  @ConfigProperty(name = "quarkus.application.version")
  String software = "";

  /** Names sort by time. */
  String nextName() {
    return "avirel-" + STAMP.format(clock.instant()) + ".zip";
  }

  /** Outside any running transaction, since it needs a snapshot of its own. */
  @Transactional(Transactional.TxType.NOT_SUPPORTED)
  void write(OutputStream out) {
    sql.connected(
        connection -> {
          connection.setAutoCommit(false);
          try {
            write(new DatabaseCatalogue(connection), new ZipOutputStream(out));
          } finally {
            connection.rollback();
          }
          return true;
        });
  }

  private void write(DatabaseCatalogue database, ZipOutputStream zip)
      throws SQLException, IOException {
    database.execute("set transaction isolation level repeatable read, read only");
    Instant at = clock.instant();
    zip.setLevel(Deflater.BEST_SPEED);
    OutputStream buffered = new BufferedOutputStream(zip, 1 << 16);
    List<BackupManifest.Table> tables = new ArrayList<>();
    for (Map.Entry<String, List<String>> table : database.tables().entrySet()) {
      zip.putNextEntry(new ZipEntry(BackupManifest.Table.entry(table.getKey())));
      DigestOutputStream rows = new DigestOutputStream(buffered, Secrets.sha256());
      long count =
          database
              .connection()
              .unwrap(PGConnection.class)
              .getCopyAPI()
              .copyOut(
                  "copy "
                      + DatabaseCatalogue.target(table.getKey(), table.getValue())
                      + " to stdout",
                  rows);
      rows.flush();
      tables.add(
          new BackupManifest.Table(
              table.getKey(),
              table.getValue(),
              count,
              HexFormat.of().formatHex(rows.getMessageDigest().digest())));
    }
    Map<String, Long> sequences = new TreeMap<>();
    database
        .rows(
            "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
        .forEach(row -> sequences.put(row.get(0), Long.valueOf(row.get(1))));
    String schema = database.value("select max(version::int) from " + DatabaseCatalogue.MIGRATIONS);
    // The manifest comes last, so that a backup which broke off lacks it and is refused.
    zip.putNextEntry(new ZipEntry(BackupManifest.ENTRY));
    zip.write(
        StoredJson.write(
                new BackupManifest(BackupManifest.FORMAT, software, schema, at, tables, sequences))
            .getBytes(UTF_8));
    zip.finish();
    zip.flush();
  }
}
