package io.avirel.planning;

import io.avirel.audit.Register;
import io.avirel.audit.Snapshot;
import io.avirel.calc.planning.PlanningProblem;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleets;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The register of each fleet's checks. */
@Singleton
public class Checks extends Register<ScheduledCheck, CheckRow> {
  @Inject Fleets fleets;

  Checks() {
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
      throw Refusal.invalid("fleetId", Text.of("invalid_fixed"));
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
  protected Snapshot snapshot(Stored<ScheduledCheck> stored) {
    return Snapshot.of(
            Fleets.subject(stored.data().fleetId()), "check", stored.data().name(), stored.data())
        .without("fleetId");
  }
}
