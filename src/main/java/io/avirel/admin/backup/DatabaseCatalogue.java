package io.avirel.admin.backup;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the database says of our tables. */
record DatabaseCatalogue(Connection connection, OwnObjects ours) {
  static final String MIGRATIONS = "flyway_schema_history";

  /** Each table's columns, by name. */
  Map<String, List<String>> tables() throws SQLException {
    Map<String, List<String>> tables = new TreeMap<>();
    for (List<String> row :
        rows(
            """
        select relname, attname from pg_class c join pg_attribute on attrelid = c.oid
        where relnamespace = current_schema()::regnamespace and relkind = 'r' and attnum > 0 and not attisdropped and attgenerated = ''
        order by attnum""")) {
      tables.computeIfAbsent(row.get(0), name -> new ArrayList<>()).add(row.get(1));
    }
    tables.keySet().retainAll(ours.tables());
    return tables;
  }

  /** The last value that each of our tables' sequences has given out. */
  Map<String, Long> sequences() throws SQLException {
    Map<String, Long> sequences = new TreeMap<>();
    Set<String> names = sequenceNames();
    rows(
            "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
        .stream()
        .filter(row -> names.contains(row.get(0)))
        .forEach(row -> sequences.put(row.get(0), Long.valueOf(row.get(1))));
    return sequences;
  }

  /** The names of the sequences that belong to our tables. */
  Set<String> sequenceNames() throws SQLException {
    return rows(
            """
        select s.relname, t.relname from pg_class s join pg_depend on objid = s.oid join pg_class t on t.oid = refobjid
        where s.relkind = 'S' and t.relnamespace = current_schema()::regnamespace""")
        .stream()
        .filter(row -> ours.tables().contains(row.get(1)))
        .map(row -> row.get(0))
        .collect(toSet());
  }

  /** A table and its columns, as COPY takes them. */
  static String target(String table, List<String> columns) {
    return quoted(table)
        + columns.stream().map(DatabaseCatalogue::quoted).collect(joining(", ", " (", ")"));
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  String value(String query) throws SQLException {
    return rows(query).get(0).get(0);
  }

  List<List<String>> rows(String query) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet found = statement.executeQuery(query)) {
      while (found.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
          row.add(found.getString(column));
        }
        rows.add(row);
      }
    }
    return rows;
  }

  void execute(String command) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(command);
    }
  }
}
