package io.avirel.testing;

import static org.awaitility.Awaitility.await;

import io.quarkus.arc.Arc;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;

/** Holds the app's work still where it first touches a table, so that a test can step in. */
public final class TableLock implements AutoCloseable {
  private final Connection connection;
  private final String table;

  public TableLock(String table) throws SQLException {
    this.table = table;
    connection = Arc.container().instance(DataSource.class).get().getConnection();
    try (Statement statement = connection.createStatement()) {
      statement.execute("begin; lock table " + table);
    }
  }

  /** Returns once some work is waiting for the table. */
  public void awaitWaiter() {
    await().atMost(Duration.ofMinutes(1)).until(this::hasWaiter);
  }

  private boolean hasWaiter() throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet waiters =
            statement.executeQuery(
                "select from pg_locks where not granted and relation = '%s'::regclass"
                    .formatted(table))) {
      return waiters.next();
    }
  }

  @Override
  public void close() throws SQLException {
    try (connection;
        Statement statement = connection.createStatement()) {
      statement.execute("rollback");
    }
  }
}
