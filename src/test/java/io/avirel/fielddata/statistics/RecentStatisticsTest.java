package io.avirel.fielddata.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.avirel.programme.TechLog;
import io.avirel.testing.Client;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecentStatisticsTest {
  @Inject RecentStatistics statistics;
  @Inject StatisticsLoader loader;

  private final Client api = Client.ADMIN;

  @AfterEach
  void alwaysWaitAgain() {
    statistics.manyRemovals = Long.MAX_VALUE;
  }

  @Test
  void duringACountAPageSaysThatItsFiguresAreEarlierAndThenCatchesUp() {
    TechLog log = new TechLog(api);
    long type = log.hangar.type(1e-4, "'quantityPerAircraft': 1");
    String part = api.get("/lru-types/" + type).get("partNumber").asText();
    String page = "/reliability?fleet=" + log.hangar.fleet;
    Visitor reader = Visitor.loggedInAs("admin");
    statistics.manyRemovals = 0;
    statistics.countNow();

    // A count cannot begin while the loader is held.
    StatisticsLoader held = loader;
    synchronized (held) {
      log.store(
          "removals",
          "date,registration,part_number,reason,finding\n2025-06-05,#,"
              + part
              + ",unscheduled,confirmed");
      assertThat(reader.open(page).select("main").text())
          .contains("being counted again")
          .doesNotContain(part);
    }

    assertThat(api.get("/reliability/" + type).at("/removals/confirmed").asInt()).isOne();
    await()
        .untilAsserted(
            () ->
                assertThat(reader.open(page).select("main").text())
                    .contains(part)
                    .doesNotContain("being counted again"));
  }
}
