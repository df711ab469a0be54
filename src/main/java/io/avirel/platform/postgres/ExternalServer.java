package io.avirel.platform.postgres;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import org.postgresql.Driver;
import org.postgresql.PGConnection;

/** Looks at a PostgreSQL that we do not run, before the app depends on it. */
public final class ExternalServer {
  private static final int OLDEST_VERSION = 13;
  private static final String NEW_DATABASE =
      "create database avirel template template0 encoding 'UTF8' locale 'C.UTF-8'";

  private ExternalServer() {}

  /**
   * The Quarkus settings that this server needs.
   *
   * @throws IllegalStateException with what to do, if Avirel cannot work on it
   */
  public static Map<String, String> prepare(String url, String user, String password)
      throws SQLException {
    Properties login = new Properties();
    login.putAll(
        Map.of("user", user, "password", password, "prepareThreshold", "0", "loginTimeout", "20"));
    try (Connection connection = new Driver().connect(url, login)) {
      if (connection == null) {
        throw new IllegalStateException(
            "The address must be like jdbc:postgresql://host:5432/avirel.");
      }
      if (connection.getMetaData().getDatabaseMajorVersion() < OLDEST_VERSION) {
        throw new IllegalStateException("It needs PostgreSQL " + OLDEST_VERSION + " or later.");
      }
      if (!holds(connection, "current_schema() is not null")) {
        throw new IllegalStateException(
            "No schema on the search path exists and is open to this user. Run: create schema NAME authorization "
                + user);
      }
      checkLetters(connection);
      // A pooler gives out a process number of its own. It may also change the server connection
      // between transactions, which loses prepared statements.
      boolean pooled =
          !holds(
              connection,
              "pg_backend_pid() = " + connection.unwrap(PGConnection.class).getBackendPID());
      return pooled
          ? Map.of("quarkus.datasource.jdbc.additional-jdbc-properties.prepareThreshold", "0")
          : Map.of();
    }
  }

  /** An installation that already has data is only warned, so that it can make its backup. */
  private static void checkLetters(Connection connection) throws SQLException {
    if (holds(connection, "current_setting('server_encoding') = 'UTF8'")
        && holds(connection, "lower('Ї') = 'ї'")) {
      return;
    }
    String fault =
        "This database's locale or encoding knows no Cyrillic capitals, so searches miss names, and one name can be stored twice. Use a new one: "
            + NEW_DATABASE;
    if (holds(connection, "to_regclass('flyway_schema_history') is null")) {
      throw new IllegalStateException(fault);
    }
    System.err.println("WARNING: " + fault + "; then restore a backup into it.");
  }

  private static boolean holds(Connection connection, String condition) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet answer = statement.executeQuery("select " + condition)) {
      return answer.next() && answer.getBoolean(1);
    }
  }
}
