package io.avirel.classification;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import io.avirel.audit.Deleted;
import io.avirel.audit.Deleting;
import io.avirel.audit.Saved;
import io.avirel.calc.InvalidModelException;
import io.avirel.database.Edit;
import io.avirel.database.EditEnding;
import io.avirel.database.Refusal;
import io.avirel.database.Stored;
import io.avirel.fleet.Basis;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.fleet.LruType;
import io.avirel.surveys.Survey;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.CommonCause;
import io.avirel.systems.CommonCauses;
import io.avirel.systems.Failures;
import io.avirel.systems.InstalledUnit;
import io.avirel.systems.Plan;
import io.avirel.systems.SystemPart;
import io.avirel.systems.Systems;
import io.avirel.systems.Units;
import io.avirel.text.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.transaction.TransactionScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Keeps the stored summaries current: whatever an edit touches is assessed again before that edit
 * commits, so no reader sees new inputs with old results.
 */
@ApplicationScoped
public class Results {
  @Inject AssessmentService assessments;
  @Inject Systems systems;
  @Inject Units units;
  @Inject CommonCauses causes;
  @Inject Failures failures;
  @Inject Fleets fleets;
  @Inject EntityManager entities;
  @Inject StaleSystems stale;

  /** The systems that the running edit has touched. */
  @TransactionScoped
  static class StaleSystems {
    private final Set<Long> ids = new TreeSet<>();

    Set<Long> ids() {
      return ids;
    }
  }

  @Edit
  public void recomputeOutdated() {
    stale
        .ids()
        .addAll(
            entities
                .createQuery(
                    "select s.id from SystemRow s where not exists (from ResultRow r where r.systemId = s.id and r.methodVersion = ?1)",
                    Long.class)
                .setParameter(1, AssessmentService.METHOD_VERSION)
                .getResultList());
  }

  /** The systems that have a unit of the type, or share one. */
  public Set<Long> systemsUsing(long lruTypeId) {
    return usersOf(units.ofType(lruTypeId));
  }

  void noteDecision(@Observes DecisionChangedEvent decision) {
    markStale(decision.systemId());
  }

  private void markStale(long systemId) {
    stale.ids().add(systemId);
  }

  void noteSaved(@Observes Saved saved) {
    Object data = saved.data();
    if (data instanceof AvionicsSystem || data instanceof Plan) {
      markStale(saved.id());
    } else if (data instanceof InstalledUnit) {
      markUsersStale(List.of(units.get(saved.id())));
    } else if (data instanceof CommonCause cause) {
      markFleetStale(systems.get(cause.systemId()).data().fleetId());
    } else if (data instanceof SystemPart part) {
      markStale(part.systemId());
    } else if (data instanceof Survey survey) {
      markStale(failures.get(survey.failureId()).data().systemId());
    } else if (data instanceof LruType) {
      markUsersStale(units.ofType(saved.id()));
    } else if (data instanceof Fleet) {
      markFleetStale(saved.id());
    } else if (data instanceof Basis) {
      fleets.onBasis(saved.id()).forEach(fleet -> markFleetStale(fleet.id()));
    }
  }

  void noteDeleted(@Observes Deleted deleted) {
    if (deleted.data() instanceof CommonCause cause) {
      markUsersStale(units.withIds(cause.unitIds()));
    }
    if (deleted.data() instanceof SystemPart part) {
      markStale(part.systemId());
    }
  }

  /** A system takes its common causes with it, and they may strike units elsewhere. */
  void noteDeleting(@Observes Deleting deleting) {
    if (deleting.data() instanceof AvionicsSystem) {
      causes
          .inSystem(deleting.id())
          .forEach(cause -> markUsersStale(units.withIds(cause.data().unitIds())));
    }
  }

  void recomputeStale(@Observes EditEnding ending) {
    // Otherwise every query below would check all loaded entities for changes first.
    entities.flush();
    entities.setFlushMode(FlushModeType.COMMIT);
    Map<Long, ResultRow> rows =
        stale.ids().isEmpty()
            ? Map.of()
            : ResultRow.<ResultRow>list("systemId in ?1", stale.ids()).stream()
                .collect(toMap(row -> row.summary().id(), row -> row));
    for (Stored<AvionicsSystem> system : systems.withIds(stale.ids())) {
      ResultRow row = rows.getOrDefault(system.id(), new ResultRow());
      try {
        row.hold(assessments.assess(system.id()));
      } catch (InvalidModelException beyondLimits) {
        throw Refusal.invalid(
            Refusal.WHOLE_RECORD,
            Text.of(
                "invalid_beyondLimits",
                system.data().name(),
                String.valueOf(beyondLimits.getMessage())));
      }
      row.persist();
    }
    entities.setFlushMode(FlushModeType.AUTO);
  }

  private void markUsersStale(List<Stored<InstalledUnit>> changed) {
    stale.ids().addAll(usersOf(changed));
  }

  /** A unit also counts wherever one that shares a common cause with it does. */
  private Set<Long> usersOf(List<Stored<InstalledUnit>> changed) {
    List<Stored<InstalledUnit>> used = new ArrayList<>(changed);
    used.addAll(
        units.withIds(
            causes.striking(changed).stream()
                .flatMap(cause -> cause.data().unitIds().stream())
                .toList()));
    return Stream.concat(
            used.stream().map(unit -> unit.data().systemId()),
            failures.using(used).stream().map(failure -> failure.data().systemId()))
        .collect(toCollection(TreeSet::new));
  }

  private void markFleetStale(long fleetId) {
    systems.inFleet(fleetId).forEach(system -> markStale(system.id()));
  }
}
