package io.avirel.fielddata.records;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.persistence.Sql;
import io.avirel.programme.TechLog;
import io.avirel.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Counts are kept between requests, so each kind of change must reach them. */
@QuarkusTest
class KeptCountsTest {
  @Inject Sql sql;

  private final Client api = Client.ADMIN;
  private TechLog log;

  @BeforeEach
  void enterFleet() {
    log = new TechLog(api);
  }

  @Test
  void aRemovalThatIsAddedMovedAndDeletedIsAlwaysCountedOnce() {
    String first = partNumber(log.hangar.type(1e-4, "'quantityPerAircraft': 1"));
    String second = partNumber(log.hangar.type(1e-4, "'quantityPerAircraft': 1"));
    assertCounted();

    log.store(
        "removals",
        "date,registration,part_number,reason,finding\n2025-06-05,#,"
            + first
            + ",unscheduled,confirmed");
    assertCounted(first);

    String removal =
        "/records/removals/" + api.get("/records/removals?part=" + first).at("/items/0/id");
    Client.ok(api.change(removal, "{'part_number': '" + second + "'}"));
    assertCounted(second);

    Client.ok(api.delete(removal));
    assertCounted();
  }

  private String partNumber(long type) {
    return api.get("/lru-types/" + type).get("partNumber").asText();
  }

  private void assertCounted(String... removedParts) {
    assertThat(api.get("/records/removals?size=1").get("total").asLong())
        .isEqualTo(sql.number("select count(*) from removal"));
    assertThat(
            api.get("/reliability?fleet=" + log.hangar.fleet)
                .get("items")
                .findValuesAsText("partNumber"))
        .containsExactly(removedParts);
  }
}
