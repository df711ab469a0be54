package io.avirel.admin.backup;

import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.lingala.zip4j.ZipFile;
import org.postgresql.PGConnection;

/** Copies a backup's rows into the schema that it was taken of, in the caller's transaction. */
record BackupFiller(DatabaseCatalogue database, BackupFile backup) {
  private static final String FOREIGN_KEYS =
      "select conrelid::regclass, quote_ident(conname), pg_get_constraintdef(oid) from pg_constraint where contype = 'f' and connamespace = current_schema()::regnamespace";

  /** Returns the columns that were left out, since somebody else had added them. */
  List<String> fill() throws SQLException, IOException {
    // Foreign keys are dropped and added again, so that the tables can be filled in any order.
    List<List<String>> keys =
        database.rows(FOREIGN_KEYS).stream()
            .filter(key -> database.ours().tables().contains(key.get(0).replace("\"", "")))
            .toList();
    for (List<String> key : keys) {
      database.execute("alter table " + key.get(0) + " drop constraint " + key.get(1));
    }
    List<String> leftOut = new ArrayList<>();
    Map<String, List<String>> ourColumns = database.tables();
    try (ZipFile zip = backup.unzip()) {
      for (BackupManifest.Table table : backup.manifest().tables()) {
        List<String> ours = ourColumns.get(table.name());
        if (ours != null) {
          List<String> added = columnsBeyond(ours, table);
          copyIn(zip, table, added);
          added.forEach(column -> leftOut.add(table.name() + "." + column));
        }
      }
    }
    for (List<String> key : keys) {
      database.execute(
          "alter table " + key.get(0) + " add constraint " + key.get(1) + " " + key.get(2));
    }
    advanceSequences();
    return leftOut;
  }

  private List<String> columnsBeyond(List<String> ours, BackupManifest.Table table) {
    if (!table.columns().containsAll(ours)) {
      throw BackupFile.otherTables(backup.manifest());
    }
    return table.columns().stream().filter(column -> !ours.contains(column)).toList();
  }

  /** COPY cannot skip a column, so the {@code added} ones exist while it runs. */
  private void copyIn(ZipFile zip, BackupManifest.Table table, List<String> added)
      throws SQLException, IOException {
    String name = DatabaseCatalogue.quoted(table.name());
    for (String column : added) {
      database.execute(
          "alter table " + name + " add " + DatabaseCatalogue.quoted(column) + " text");
    }
    database.execute("alter table " + name + " disable trigger user; truncate " + name);
    database
        .connection()
        .unwrap(PGConnection.class)
        .getCopyAPI()
        .copyIn(
            "copy " + DatabaseCatalogue.target(table.name(), table.columns()) + " from stdin",
            BackupFile.open(zip, BackupManifest.Table.entry(table.name())));
    for (String column : added) {
      database.execute("alter table " + name + " drop " + DatabaseCatalogue.quoted(column));
    }
    database.execute("alter table " + name + " enable trigger user; analyze " + name);
  }

  private void advanceSequences() throws SQLException {
    Map<String, Long> sequences = new HashMap<>(backup.manifest().sequences());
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
