package io.avirel.admin.backup;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the database says of its own tables, so that a backup can leave none out. */
record DatabaseCatalogue(Connection connection) {
  static final String MIGRATIONS = "flyway_schema_history";

  /** Each table's columns, by name. Flyway's own table is not data. */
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
    tables.remove(MIGRATIONS);
    return tables;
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
