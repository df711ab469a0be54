package io.avirel.fielddata.records;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Client.refused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Records that are entered one at a time, without a file. */
@QuarkusTest
class SingleRecordTest {
  private final String tail = Client.unique("XX");

  private String aircraft;

  @BeforeEach
  void enterAnAircraft() {
    aircraft =
        "/records/aircraft/"
            + ADMIN.create(
                "/records/aircraft",
                "{'registration': '%s', 'fleet': 'Fleet %s'}".formatted(tail, tail));
  }

  private String month(String hours) {
    return "{'registration': '%s', 'month': '2024-02', 'flight_hours': %s}".formatted(tail, hours);
  }

  @Test
  void aMonthIsEnteredOnceAndCorrectedOnlyFromItsLatestVersion() {
    JsonNode entered = ok(ADMIN.post("/records/utilisation", month("'210:30'")));
    String path = "/records/utilisation/" + entered.get("id");
    long version = entered.get("version").asLong();
    assertThat(ADMIN.get(path).findValue("flight_hours").asDouble()).isEqualTo(210.5);

    assertThat(refused(409, ADMIN.post("/records/utilisation", month("100")))).contains("Month");
    assertThat(refused(422, ADMIN.put(path, version, month("-1")))).contains("flight_hours");
    ok(ADMIN.put(path, version, month("215")));
    refused(409, ADMIN.put(path, version, month("220")));
    assertThat(ADMIN.get(path).findValue("flight_hours").asDouble()).isEqualTo(215);
  }

  @Test
  void anAircraftCanBeDeletedOnlyAfterItsRecords() {
    String month = "/records/utilisation/" + ADMIN.create("/records/utilisation", month("200"));

    refused(409, ADMIN.delete(aircraft));
    assertThat(ADMIN.get(aircraft).findValue("registration").asText()).isEqualToIgnoringCase(tail);

    ok(ADMIN.delete(month));
    ok(ADMIN.delete(aircraft));
    refused(404, ADMIN.request().get(aircraft));
  }
}
