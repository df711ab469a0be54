package io.avirel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.persistence.Sql;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Organisation;
import io.avirel.testing.Visitor;
import io.quarkus.scheduler.Scheduler;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Counts each page's statements in PostgreSQL's own log, before and after its rows multiply. */
@QuarkusTest
class QueryCountTest {
  private static final Pattern STATEMENT =
      Pattern.compile("execute [^:]+: (?!BEGIN|COMMIT)\\s*\\w.*");
  private static final Pattern BACKGROUND = Pattern.compile("\\b(job|mail|backup_schedule)\\b");

  @Inject Sql sql;
  @Inject Scheduler scheduler;

  private final Client api = Client.ADMIN;

  @BeforeEach
  void pauseScheduledWork() {
    scheduler.pause();
  }

  @AfterEach
  void resumeScheduledWork() {
    scheduler.resume();
  }

  @Test
  void noPagesQueryCountGrowsWithItsRows() throws IOException {
    Hangar hangar = new Hangar();
    long type = hangar.type(1e-5, Hangar.PRICED);
    long system = hangar.monitoredPair("Radio", type, type);
    long failure = api.get("/systems/" + system + "/failures").at("/items/0/id").asLong();
    long survey = Organisation.survey(api, failure);
    List<String> pages =
        List.of(
            "/fleets",
            "/fleets/" + hangar.fleet,
            "/systems/" + system,
            "/systems/" + system + "/model",
            "/systems/" + system + "/plan",
            "/systems/" + system + "/history",
            "/failures/" + failure + "/logic",
            "/lru-types",
            "/lru-types/" + type,
            "/fleets/" + hangar.fleet + "/programme",
            "/reliability",
            "/reliability/" + type,
            "/records/aircraft",
            "/surveys",
            "/surveys/" + survey,
            "/reports",
            "/analyses",
            "/fault-trees",
            "/imports",
            "/history",
            "/accounts");
    Runnable addRows =
        () -> {
          long otherType = hangar.type(1e-5, Hangar.PRICED);
          long other = hangar.monitoredPair(Client.unique("Other"), type, otherType);
          long shared = hangar.unit(other, "Shared", otherType);
          long own = hangar.unit(system, Client.unique("Unit"), otherType);
          Organisation.survey(
              api,
              hangar.failure(
                  system, "MAJOR", Hangar.gate("all", Hangar.fails(shared), Hangar.fails(own))));
          Client.ok(
              api.change(
                  "/systems/" + system,
                  "{'takesFrom': "
                      + api.get("/systems?q=Other&fleetId=" + hangar.fleet)
                          .get("items")
                          .valueStream()
                          .map(item -> item.get("id"))
                          .toList()
                      + "}"));
          api.create(
              "/common-causes",
              Map.of(
                  "systemId",
                  system,
                  "name",
                  Client.unique("Cause"),
                  "unitIds",
                  List.of(shared, own),
                  "share",
                  0.1,
                  "source",
                  "Test"));
          api.create(
              "/participants",
              Map.of("surveyId", survey, "name", Client.unique("Expert"), "part", "BOTH"));
          Client.ok(
              api.post(
                  "/reports/"
                      + api.create("/reports", Map.of("fleetId", hangar.fleet, "title", "Report"))
                      + "/submit",
                  ""));
          Client.ok(
              api.upload("aircraft", "registration,fleet\n" + Client.unique("XX") + ",Unknown"));
          new Hangar().monitoredPair("Elsewhere", type, type);
        };

    addRows.run();
    Map<String, Long> few = statements(pages);
    IntStream.range(0, 3).forEach(round -> addRows.run());
    assertThat(statements(pages))
        .allSatisfy(
            (page, count) ->
                assertThat(count).as(page).isPositive().isLessThanOrEqualTo(few.get(page)));
  }

  private Map<String, Long> statements(List<String> pages) throws IOException {
    Visitor admin = Visitor.loggedInAs("admin");
    Path log =
        Path.of(sql.first("show data_directory", row -> row.getString(1)).orElseThrow())
            .resolveSibling("postgres.log");
    logStatements("all");
    try {
      Map<String, Long> counts = new TreeMap<>();
      for (String page : pages) {
        admin.open(page);
        long start = Files.size(log);
        admin.open(page);
        try (InputStream added = Files.newInputStream(log)) {
          added.skipNBytes(start);
          counts.put(
              page,
              STATEMENT
                  .matcher(new String(added.readAllBytes(), UTF_8))
                  .results()
                  .filter(line -> !BACKGROUND.matcher(line.group()).find())
                  .count());
        }
      }
      return counts;
    } finally {
      logStatements("none");
    }
  }

  private void logStatements(String which) {
    sql.update("alter system set log_statement = '" + which + "'");
    sql.number("select pg_reload_conf()::int");
  }
}
