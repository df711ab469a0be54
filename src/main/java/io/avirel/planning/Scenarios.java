package io.avirel.planning;

import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleets;
import io.avirel.jobs.Jobs;
import io.avirel.systems.Systems;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The register of scenarios. Saving one queues its search. */
@Singleton
public class Scenarios extends Register<Scenario, ScenarioRow> {
  /** The kind of the job that searches for a scenario's cheapest plan. */
  public static final String SEARCH_JOB = "search";

  private static final int MAX_IN_FLEET = 200;

  @Inject Fleets fleets;
  @Inject Systems systems;
  @Inject Jobs jobs;

  Scenarios() {
    super(ScenarioRow.class, ScenarioRow::new);
  }

  List<Stored<Scenario>> inFleet(long fleetId) {
    return where("data.fleetId = ?1 order by id desc", fleetId);
  }

  @Override
  protected void announce(Stored<Scenario> stored) {
    super.announce(stored);
    jobs.queue(SEARCH_JOB, stored.id());
  }

  @Override
  protected void check(Scenario scenario, @Nullable Stored<Scenario> current) {
    fleets.referencedBy("fleetId", scenario.fleetId());
    requireRoom(current, MAX_IN_FLEET, "data.fleetId = ?1", scenario.fleetId());
    if (!Stored.byId(systems.inFleet(scenario.fleetId()))
        .keySet()
        .containsAll(scenario.systemIds())) {
      throw Refusal.invalid("systemIds", Text.of("invalid_notNeighbour"));
    }
  }

  @Override
  protected Snapshot snapshot(Stored<Scenario> stored) {
    Scenario scenario = stored.data();
    return Snapshot.of(new Subject("scenario", stored.id()), "scenario", scenario.name(), scenario)
        .without("fleetId")
        .with("systemIds", systems.names(scenario.systemIds()));
  }
}
