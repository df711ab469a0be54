package io.avirel.assessment;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;
import static io.avirel.testing.Hangar.EVIDENT;
import static io.avirel.testing.Hangar.fails;
import static io.avirel.testing.Hangar.gate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FindingsTest {
  private final Hangar hangar = new Hangar();
  private final long system = hangar.system("System", "IN_USE");

  @Test
  void aBackupThatFailsWithTheSameUnitIsAFinding() {
    long bus = hangar.unit(hangar.system("Power", "IN_USE"), "Bus", hangar.type(1e-6), EVIDENT);
    long backup = hangar.system("Backup", "IN_USE");
    long backupLoss =
        hangar.failure(backup, "MINOR", fails(hangar.unit(backup, "Box", hangar.type(1e-6))));
    long failure = hangar.failure(system, "MAJOR", fails(bus));
    ok(
        ADMIN.change(
            "/failures/" + failure,
            "{'effects': [{'phase': 'CRUISE', 'severity': 'MAJOR', 'takenOverBy': [%d]}]}"
                .formatted(backup)));
    assertThat(hangar.listed(system).get("openFindings").asInt()).isZero();

    ok(ADMIN.change("/failures/" + backupLoss, "{'when': %s}".formatted(fails(bus))));
    assertThat(hangar.listed(system).get("openFindings").asInt()).isEqualTo(1);
    assertThat(hangar.findings(system)).containsExactly("SHARED_WITH_BACKUP");
  }

  @Test
  void aLimitThatHoldsOnlyBelowTheUpperBoundsIsAFinding() {
    hangar.failure(
        system,
        "HAZARDOUS",
        fails(hangar.unit(system, "Box", hangar.type(8e-8, "'failureRateUpper': 2e-7"))));
    assertThat(hangar.findings(system)).containsExactly("EXCEEDS_AT_UPPER_RATES");
  }

  @Test
  void aMilderFailuresMarginIsShownWithItsOwnClass() {
    long type = hangar.type(1e-4);
    String[] units =
        Stream.of("A", "B", "C")
            .map(label -> fails(hangar.unit(system, label, type, EVIDENT)))
            .toArray(String[]::new);
    hangar.failure(system, "CATASTROPHIC", gate("all", units));
    hangar.failure(system, "MINOR", gate("any", units));

    JsonNode listed = hangar.listed(system);
    assertThat(listed.get("marginClass").asText()).isEqualTo("MINOR");
    assertThat(listed.get("classMargin").asDouble()).isCloseTo(250, withinPercentage(0.1));
    assertThat(
            Visitor.loggedInAs("admin")
                .open("/fleets/" + hangar.fleet)
                .select("#list tbody tr")
                .text())
        .contains("3.33× Minor", "250× Catastrophic");
  }
}
