package io.avirel.admin.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Build;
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
import java.util.Optional;
import net.lingala.zip4j.io.outputstream.ZipOutputStream;
import net.lingala.zip4j.model.ZipParameters;
import net.lingala.zip4j.model.enums.CompressionLevel;
import net.lingala.zip4j.model.enums.EncryptionMethod;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.postgresql.PGConnection;

/** Writes every table as of one instant, and blocks no other work. */
@Singleton
class BackupWriter {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);

  @Inject Sql sql;
  @Inject Clock clock;

  @Inject Flyway flyway;

  @Inject
  @ConfigProperty(name = BackupFile.PASSPHRASE)
  Optional<String> passphrase;

  void requireReady() {
    passphrase.ifPresent(BackupFile::requireIntact);
  }

  boolean encrypts() {
    return passphrase.isPresent();
  }

  /** Names sort by time. */
  String nextName() {
    return "avirel-" + STAMP.format(clock.instant()) + ".zip";
  }

  /** Outside any running transaction, since it needs a snapshot of its own. */
  @Transactional(Transactional.TxType.NOT_SUPPORTED)
  void write(OutputStream out) {
    requireReady();
    OwnObjects ours = OwnObjects.upTo(flyway, MigrationVersion.LATEST);
    sql.connected(
        connection -> {
          connection.setAutoCommit(false);
          try {
            write(
                new DatabaseCatalogue(connection, ours),
                new ZipOutputStream(
                    CloseShieldOutputStream.wrap(out),
                    passphrase.map(String::toCharArray).orElse(null)));
          } finally {
            connection.rollback();
          }
          out.flush();
          return true;
        });
  }

  private void write(DatabaseCatalogue database, ZipOutputStream zip)
      throws SQLException, IOException {
    database.execute("set transaction isolation level repeatable read, read only");
    Instant at = clock.instant();

    OutputStream buffered = new BufferedOutputStream(zip, 1 << 16);
    List<BackupManifest.Table> tables = new ArrayList<>();
    for (Map.Entry<String, List<String>> table : database.tables().entrySet()) {
      zip.putNextEntry(entry(BackupManifest.Table.entry(table.getKey())));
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
      zip.closeEntry();
      tables.add(
          new BackupManifest.Table(
              table.getKey(),
              table.getValue(),
              count,
              HexFormat.of().formatHex(rows.getMessageDigest().digest())));
    }

    String schema = database.value("select max(version::int) from " + DatabaseCatalogue.MIGRATIONS);
    // The manifest comes last, so that a backup which broke off lacks it and is refused.
    zip.putNextEntry(entry(BackupManifest.ENTRY));
    zip.write(
        StoredJson.write(
                new BackupManifest(
                    BackupManifest.FORMAT, Build.VERSION, schema, at, tables, database.sequences()))
            .getBytes(UTF_8));
    zip.closeEntry();
    zip.close();
  }

  private ZipParameters entry(String name) {
    ZipParameters entry = new ZipParameters();
    entry.setFileNameInZip(name);
    entry.setCompressionLevel(CompressionLevel.FASTEST);
    entry.setEncryptFiles(encrypts());
    entry.setEncryptionMethod(encrypts() ? EncryptionMethod.AES : EncryptionMethod.NONE);
    return entry;
  }
}
