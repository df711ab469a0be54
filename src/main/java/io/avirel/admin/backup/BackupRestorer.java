package io.avirel.admin.backup;

import static java.util.stream.Collectors.toMap;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.lingala.zip4j.ZipFile;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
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

  private static final String HAS_DEPENDENTS = "2BP01";

  private final Configuration migrations;

  BackupRestorer(Flyway flyway) {
    migrations = flyway.getConfiguration();
  }

  /** Returns the tables that were left out: an earlier release also backed up other people's. */
  List<String> restore(BackupFile backup) throws SQLException, IOException {
    Flyway asItWas =
        Flyway.configure().configuration(migrations).target(backup.manifest().schema()).load();
    Flyway today = Flyway.configure().configuration(migrations).load();
    if (Stream.of(today.info().all())
        .noneMatch(
            step ->
                step.getState().isResolved()
                    && step.getVersion() != null
                    && step.getVersion().getVersion().equals(backup.manifest().schema()))) {
      throw BackupFile.newer(backup.manifest());
    }
    OwnObjects then =
        OwnObjects.upTo(today, MigrationVersion.fromVersion(backup.manifest().schema()));
    List<String> backedUp =
        backup.manifest().tables().stream().map(BackupManifest.Table::name).toList();
    if (!backedUp.containsAll(then.tables())) {
      throw otherTables(backup.manifest());
    }
    try (Connection connection = migrations.getDataSource().getConnection()) {
      DatabaseCatalogue present =
          new DatabaseCatalogue(connection, OwnObjects.upTo(today, MigrationVersion.LATEST));
      requireEmpty(present);
      connection.setAutoCommit(false);
      try {
        dropOurs(present);
        connection.commit();
        asItWas.migrate();
        fill(new DatabaseCatalogue(connection, then), backup);
        connection.commit();
      } finally {
        connection.rollback();
      }
    }
    today.migrate();
    return backedUp.stream().filter(table -> !then.tables().contains(table)).toList();
  }

  /** Without "cascade", so that it fails before it would take anything else along. */
  private static void dropOurs(DatabaseCatalogue database) throws SQLException {
    if (database.tables().isEmpty()) {
      return;
    }
    try {
      for (String kind : OwnObjects.KINDS) {
        database.execute(
            "drop %s if exists %s".formatted(kind, String.join(", ", database.ours().named(kind))));
      }
    } catch (SQLException refused) {
      if (HAS_DEPENDENTS.equals(refused.getSQLState())) {
        throw RefusedException.conflict(
            Text.of(
                "restore_dependents",
                String.valueOf(refused.getMessage()).replaceAll("(?s).*Detail: |\\s*Hint:.*", "")
                    + "."));
      }
      throw refused;
    }
    database.execute("drop table if exists " + DatabaseCatalogue.MIGRATIONS);
  }

  private static RefusedException otherTables(BackupManifest manifest) {
    return RefusedException.conflict(Text.of("restore_otherTables", manifest.schema()));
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
    List<BackupManifest.Table> tables =
        manifest.tables().stream()
            .filter(table -> database.ours().tables().contains(table.name()))
            .toList();
    if (!database
        .tables()
        .equals(
            tables.stream()
                .collect(toMap(BackupManifest.Table::name, BackupManifest.Table::columns)))) {
      throw otherTables(manifest);
    }
    // Foreign keys are dropped and added again, so that the tables can be filled in any order.
    List<List<String>> keys =
        database
            .rows(
                "select conrelid::regclass, quote_ident(conname), pg_get_constraintdef(oid) from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace")
            .stream()
            .filter(key -> database.ours().tables().contains(key.get(0).replace("\"", "")))
            .toList();
    for (List<String> key : keys) {
      database.execute("alter table " + key.get(0) + " drop constraint " + key.get(1));
    }
    try (ZipFile zip = backup.unzip()) {
      for (BackupManifest.Table table : tables) {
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
    Map<String, Long> sequences = new HashMap<>(manifest.sequences());
    sequences.keySet().retainAll(database.sequenceNames());
    try (PreparedStatement advance =
        database.connection().prepareStatement("select setval(quote_ident(?), ?)")) {
      for (Map.Entry<String, Long> sequence : sequences.entrySet()) {
        advance.setString(1, sequence.getKey());
        advance.setLong(2, sequence.getValue());
        advance.execute();
      }
    }
  }
}
