package io.avirel.admin.backup;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.persistence.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OwnObjectsTest {
  @Inject Flyway flyway;
  @Inject Sql sql;

  /** A table that this missed would be missing from every backup. */
  @Test
  void everyTableAndFunctionOfTheMigrationsIsKnown() {
    OwnObjects ours = OwnObjects.upTo(flyway, MigrationVersion.LATEST);

    assertThat(ours.tables())
        .containsExactlyInAnyOrderElementsOf(
            sql.list(
                "select tablename from pg_tables where schemaname = current_schema() and tablename <> 'flyway_schema_history'",
                row -> row.getString(1)));
    assertThat(ours.named("function"))
        .map(function -> function.replaceFirst("\\(.*", ""))
        .containsExactlyInAnyOrderElementsOf(
            sql.list(
                "select proname from pg_proc where pronamespace = current_schema()::regnamespace and probin is null",
                row -> row.getString(1)));
  }
}
