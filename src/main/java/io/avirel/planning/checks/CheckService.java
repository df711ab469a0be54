package io.avirel.planning.checks;

import io.avirel.calc.planning.PlanningProblem;
import io.avirel.fleet.FleetService;
import io.avirel.platform.crud.CrudService;
import io.avirel.platform.history.HistorySnapshot;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stores each fleet's checks. */
@Singleton
public class CheckService extends CrudService<ScheduledCheck, CheckRow> {
  @Inject FleetService fleets;

  CheckService() {
    super(CheckRow.class, CheckRow::new);
  }

  /** The most frequent first. */
  public List<Stored<ScheduledCheck>> inFleet(long fleetId) {
    return where("data.fleetId = ?1 order by data.everyFlights", fleetId);
  }

  @Override
  protected void check(ScheduledCheck check, @Nullable Stored<ScheduledCheck> current) {
    fleets.referencedBy("fleetId", check.fleetId());
    if (current != null && !current.data().fleetId().equals(check.fleetId())) {
      throw RefusedException.invalid("fleetId", Text.of("invalid_fixed"));
    }
    requireUnique(
        "everyFlights",
        current,
        "data.fleetId = ?1 and data.everyFlights = ?2",
        check.fleetId(),
        check.everyFlights());
    requireRoom(current, PlanningProblem.MAX_CHECK_OPTIONS, "data.fleetId = ?1", check.fleetId());
  }

  @Override
  protected HistorySnapshot snapshot(Stored<ScheduledCheck> stored) {
    return HistorySnapshot.of(
            FleetService.subject(stored.data().fleetId()),
            "check",
            stored.data().name(),
            stored.data())
        .without("fleetId");
  }
}
