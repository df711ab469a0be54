package io.avirel.admin.backup;

import static java.util.stream.Collectors.toMap;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.Configuration;
import org.postgresql.PGConnection;

/**
 * Builds the schema that a backup was taken of, fills it in one transaction, and migrates it from
 * there. A backup is thus upgraded by the same migrations as a live database.
 */
final class BackupRestorer {
  /**
   * What an installation holds after a start and a login, with the most rows that still mean
   * "empty".
   */
  private static final Map<String, Long> NOT_DATA =
      Map.of(
          "account",
          1L,
          "organisation",
          1L,
          "basis",
          4L,
          "backup_schedule",
          1L,
          "credential",
          Long.MAX_VALUE,
          "login_attempt",
          Long.MAX_VALUE,
          "history",
          Long.MAX_VALUE);

  private final Configuration migrations;

  BackupRestorer(Flyway flyway) {
    migrations = flyway.getConfiguration();
  }

  void restore(BackupFile backup) throws SQLException, IOException {
    Flyway asItWas =
        Flyway.configure()
            .configuration(migrations)
            .target(backup.manifest().schema())
            .cleanDisabled(false)
            .load();
    Flyway today = Flyway.configure().configuration(migrations).load();
    if (Stream.of(today.info().all())
        .noneMatch(
            step ->
                step.getState().isResolved()
                    && step.getVersion().getVersion().equals(backup.manifest().schema()))) {
      throw BackupFile.newer(backup.manifest());
    }
    try (Connection connection = migrations.getDataSource().getConnection()) {
      DatabaseCatalogue database = new DatabaseCatalogue(connection);
      requireEmpty(database);
      asItWas.clean();
      asItWas.migrate();
      connection.setAutoCommit(false);
      try {
        fill(database, backup);
        connection.commit();
      } finally {
        connection.rollback();
      }
    }
    today.migrate();
  }

  private static void requireEmpty(DatabaseCatalogue database) throws SQLException {
    if (!database
        .rows(
            "select pid from pg_stat_activity where datname = current_database() and application_name = 'avirel'")
        .isEmpty()) {
      throw RefusedException.conflict(Text.of("restore_inUse"));
    }
    Set<String> tables = database.tables().keySet();
    boolean ours = tables.contains("login_attempt");
    for (String table : tables) {
      if (!ours
          || Long.parseLong(
                  database.value("select count(*) from " + DatabaseCatalogue.quoted(table)))
              > NOT_DATA.getOrDefault(table, 0L)) {
        throw RefusedException.conflict(Text.of("restore_notEmpty", table));
      }
    }
  }

  private static void fill(DatabaseCatalogue database, BackupFile backup)
      throws SQLException, IOException {
    BackupManifest manifest = backup.manifest();
    if (!database
        .tables()
        .equals(
            manifest.tables().stream()
                .collect(toMap(BackupManifest.Table::name, BackupManifest.Table::columns)))) {
      throw RefusedException.conflict(Text.of("restore_otherTables", manifest.schema()));
    }
    // Foreign keys are dropped and added again, so that the tables can be filled in any order.
    List<List<String>> keys =
        database.rows(
            "select conrelid::regclass, quote_ident(conname), pg_get_constraintdef(oid) from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace");
    for (List<String> key : keys) {
      database.execute("alter table " + key.get(0) + " drop constraint " + key.get(1));
    }
    try (ZipFile zip = new ZipFile(backup.path().toFile())) {
      for (BackupManifest.Table table : manifest.tables()) {
        String name = DatabaseCatalogue.quoted(table.name());
        database.execute("alter table " + name + " disable trigger user; truncate " + name);
        database
            .connection()
            .unwrap(PGConnection.class)
            .getCopyAPI()
            .copyIn(
                "copy " + DatabaseCatalogue.target(table.name(), table.columns()) + " from stdin",
                BackupFile.open(zip, BackupManifest.Table.entry(table.name())));
        database.execute("alter table " + name + " enable trigger user; analyze " + name);
      }
    }
    for (List<String> key : keys) {
      database.execute(
          "alter table " + key.get(0) + " add constraint " + key.get(1) + " " + key.get(2));
    }
    try (PreparedStatement advance =
        database.connection().prepareStatement("select setval(quote_ident(?), ?)")) {
      for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
        advance.setString(1, sequence.getKey());
        advance.setLong(2, sequence.getValue());
        advance.execute();
      }
    }
  }
}
