package io.avirel.assessment.summaries;

import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.platform.history.CurrentActor;
import io.avirel.platform.persistence.Sql;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a start does with the summaries that an earlier release stored. */
@QuarkusTest
class MethodUpgradeTest {
  @Inject SummaryUpdater updater;
  @Inject CurrentActor actor;
  @Inject Sql sql;

  private final Hangar hangar = new Hangar();

  private long systemThatExceeds(String name) {
    long system = hangar.system(name, "IN_USE");
    hangar.failure(system, "MAJOR", Hangar.fails(hangar.unit(system, "Box", hangar.type(1e-4))));
    return system;
  }

  private void start() {
    actor.actAs("upgrade");
    updater.recomputeOutdated();
  }

  @Test
  void theFleetListsMovedVerdictsUntilAnEngineerHasSeenThem() {
    long moved = systemThatExceeds("Moved");
    long same = systemThatExceeds("Same");
    sql.update(
        "update system_result set method_version = 1 where system_id in (?, ?)", moved, same);
    sql.update(
        "update system_result set summary = summary || ?::jsonb where system_id = ?",
        "{\"verdict\": \"MEETS\"}",
        moved);
    start();

    Visitor engineer = Visitor.loggedInAs("admin");
    String fleet = "/fleets/" + hangar.fleet;
    assertThat(Client.ADMIN.get(fleet + "/moved-verdicts").findValuesAsText("system"))
        .containsExactly("Moved");
    assertThat(engineer.open(fleet).text()).contains("was “Meets limit”, is now “Exceeds limit”");

    engineer.submit(engineer.open(fleet), "form[action$=moved-verdicts]", Map.of());
    start();
    assertThat(engineer.open(fleet).text()).doesNotContain("is now");
    assertThat(engineer.open("/systems/" + moved + "/history").text())
        .contains("Version of the method");
  }

  @Test
  void aSummaryThatLacksANewFieldIsRebuilt() {
    long system = systemThatExceeds("Old");
    sql.update(
        "update system_result set summary = summary - 'classMargin' where system_id = ?", system);
    start();

    assertThat(hangar.listed(system).get("classMargin").asDouble()).isBetween(0.1, 0.101);
  }
}
