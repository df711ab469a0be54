package io.avirel.assessment;

import static io.avirel.testing.Hangar.MODES;
import static io.avirel.testing.Hangar.fails;
import static io.avirel.testing.Hangar.gate;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Hangar;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ZeroIsMissingTest {
  private final Hangar hangar = new Hangar();
  private final long system = hangar.system("System", "IN_USE");

  private void assertNoData(String logic, String gap) {
    hangar.failure(system, "MAJOR", logic);
    JsonNode failure = hangar.firstFailure(system);
    assertThat(failure.get("verdict").asText()).isEqualTo("NO_DATA");
    assertThat(failure.at("/gaps/0/what").asText()).contains(gap);
    assertThat(hangar.listed(system).at("/indicators/re").isNull()).isTrue();
  }

  @Test
  void aRateOfZero() {
    assertNoData(fails(hangar.unit(system, "Box", hangar.type(0.0))), "failure rate above 0");
  }

  @Test
  void aConditionOfZero() {
    assertNoData(
        gate(
            "all",
            fails(hangar.unit(system, "Box", hangar.type(1e-3))),
            "{'condition': %d}".formatted(hangar.condition(system, 0))),
        "probability above 0");
  }

  @Test
  void aCauseWithAShareOfZero() {
    long type = hangar.type(1e-6);
    long left = hangar.unit(system, "Left", type);
    long right = hangar.unit(system, "Right", type);
    hangar.commonCause(system, 0, List.of(left, right));
    assertNoData(gate("all", fails(left), fails(right)), "share above 0");
  }

  @Test
  void logicThatCanNeverOccur() {
    long unit = hangar.unit(system, "Box", hangar.type(1e-3, MODES));
    assertNoData(gate("all", fails(unit, "loss"), fails(unit, "misleading")), "two modes at once");
  }
}
