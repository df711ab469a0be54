package io.avirel.planning;

import io.avirel.fleet.FleetService;
import io.avirel.platform.crud.CrudService;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.history.HistorySubject;
import io.avirel.platform.jobs.JobQueue;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.SystemService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stores scenarios. Saving one queues its search. */
@Singleton
public class ScenarioService extends CrudService<Scenario, ScenarioRow> {
  /** The kind of the job that searches for a scenario's cheapest plan. */
  public static final String SEARCH_JOB = "search";

  private static final int MAX_IN_FLEET = 200;

  @Inject FleetService fleets;
  @Inject SystemService systems;
  @Inject JobQueue jobs;

  ScenarioService() {
    super(ScenarioRow.class, ScenarioRow::new);
  }

  public List<Stored<Scenario>> inFleet(long fleetId) {
    return where("data.fleetId = ?1 order by id desc", fleetId);
  }

  @Override
  protected void announce(Stored<Scenario> stored, @Nullable Scenario before) {
    super.announce(stored, before);
    jobs.queue(SEARCH_JOB, stored.id());
  }

  @Override
  protected void check(Scenario scenario, @Nullable Stored<Scenario> current) {
    fleets.referencedBy("fleetId", scenario.fleetId());
    requireRoom(current, MAX_IN_FLEET, "data.fleetId = ?1", scenario.fleetId());
    if (!Stored.byId(systems.inFleet(scenario.fleetId()))
        .keySet()
        .containsAll(scenario.systemIds())) {
      throw RefusedException.invalid("systemIds", Text.of("invalid_notNeighbour"));
    }
  }

  @Override
  protected HistorySnapshot snapshot(Stored<Scenario> stored) {
    Scenario scenario = stored.data();
    return HistorySnapshot.of(
            new HistorySubject("scenario", stored.id()), "scenario", scenario.name(), scenario)
        .without("fleetId")
        .with("systemIds", systems.names(scenario.systemIds()));
  }
}
