package io.avirel.systems;

import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.audit.History;
import io.avirel.audit.Saved;
import io.avirel.audit.Snapshot;
import io.avirel.audit.Subject;
import io.avirel.database.Edit;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.database.Validation;
import io.avirel.fleet.LruTypes;
import io.avirel.text.Text;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Each system's maintenance plan. A plan has its system's id. */
@Singleton
public class Plans {
  @Inject Units units;
  @Inject LruTypes types;
  @Inject Validation validation;
  @Inject History history;
  @Inject Event<Saved> saved;

  public Stored<Plan> of(long systemId) {
    Stored<Plan> kept = row(systemId).stored();
    List<Plan.TypePlan> lines = new ArrayList<>();
    List<InstalledUnit> fitted = units.inSystem(systemId).stream().map(Stored::data).toList();
    for (long typeId : fitted.stream().map(InstalledUnit::lruTypeId).distinct().toList()) {
      List<Integer> intervals =
          fitted.stream()
              .filter(unit -> unit.lruTypeId() == typeId && !unit.evident())
              .map(InstalledUnit::checkEveryFlights)
              .distinct()
              .toList();
      lines.add(
          new Plan.TypePlan(
              typeId, intervals.size() == 1 ? intervals.get(0) : null, kept.data().spares(typeId)));
    }
    return new Stored<>(systemId, kept.version(), kept.data().withTypes(lines));
  }

  @Edit
  public Stored<Plan> update(long systemId, long version, Plan plan) {
    Stored<Plan> before = of(systemId);
    before.expectVersion(version);
    List<Plan.TypePlan> lines = validation.check(plan).types();
    Set<Long> unplanned =
        before.data().types().stream()
            .map(Plan.TypePlan::lruTypeId)
            .collect(toCollection(HashSet::new));
    for (int index = 0; index < lines.size(); index++) {
      if (!unplanned.remove(lines.get(index).lruTypeId())) {
        throw Refusal.invalid("types[" + index + "].lruTypeId", Text.of("invalid_planType"));
      }
      setIntervals(systemId, lines.get(index));
    }
    row(systemId)
        .revise(
            plan.withTypes(
                lines.stream()
                    .map(line -> new Plan.TypePlan(line.lruTypeId(), null, line.spares()))
                    .toList()));
    Stored<Plan> after = of(systemId);
    history.changed(snapshot(before), snapshot(after));
    saved.fire(new Saved(systemId, after.data()));
    return after;
  }

  private void setIntervals(long systemId, Plan.TypePlan line) {
    Integer flights = line.checkEveryFlights();
    for (Stored<InstalledUnit> unit : units.inSystem(systemId)) {
      if (flights != null
          && unit.data().lruTypeId().equals(line.lruTypeId())
          && !unit.data().evident()) {
        units.update(unit.id(), unit.version(), unit.data().checkedEvery(flights));
      }
    }
  }

  void follow(@Observes Saved change) {
    if (change.data() instanceof AvionicsSystem && PlanRow.of(change.id()).isEmpty()) {
      new PlanRow(change.id()).persist();
    } else if (change.data() instanceof InstalledUnit unit) {
      // A plan form opened before this change would write the old interval back.
      PlanRow row = row(unit.systemId());
      row.revise(row.data());
    }
  }

  private static PlanRow row(long systemId) {
    return PlanRow.of(systemId).orElseThrow(Refusal::notFound);
  }

  private Snapshot snapshot(Stored<Plan> plan) {
    Subject subject = Systems.subject(plan.id());
    List<ObjectNode> lines =
        plan.data().types().stream()
            .map(
                line ->
                    Snapshot.of(subject, "", "", line)
                        .with("lruTypeId", types.get(line.lruTypeId()).data().title())
                        .fields())
            .toList();
    return Snapshot.of(subject, "plan", Text.label(plan.data().strategy()), plan.data())
        .with("types", lines);
  }
}
