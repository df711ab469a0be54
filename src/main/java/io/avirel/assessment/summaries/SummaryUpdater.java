package io.avirel.assessment.summaries;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.decisions.DecisionChangedEvent;
import io.avirel.calc.InvalidModelException;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.bases.CertificationBasis;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.crud.DeletedEvent;
import io.avirel.platform.crud.DeletingEvent;
import io.avirel.platform.crud.SavedEvent;
import io.avirel.platform.persistence.BeforeEditCommit;
import io.avirel.platform.persistence.EditTransaction;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.surveys.Survey;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemPart;
import io.avirel.systems.SystemService;
import io.avirel.systems.causes.CommonCause;
import io.avirel.systems.causes.CommonCauseService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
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
public class SummaryUpdater {
  @Inject AssessmentService assessments;
  @Inject SystemService systems;
  @Inject UnitService units;
  @Inject CommonCauseService causes;
  @Inject FailureService failures;
  @Inject FleetService fleets;
  @Inject EntityManager entities;
  @Inject Sql sql;
  @Inject StaleSystems stale;

  /** The systems that the running edit has touched. */
  @TransactionScoped
  static class StaleSystems {
    private final Set<Long> ids = new TreeSet<>();

    Set<Long> ids() {
      return ids;
    }
  }

  /**
   * Rebuilds the summaries that an earlier method made, or that lack a field which has been added
   * since.
   */
  @EditTransaction
  public void recomputeOutdated() {
    stale
        .ids()
        .addAll(
            sql.list(
                """
     select s.id from avionics_system s left join system_result r on r.system_id = s.id
     where r.method_version is distinct from ? or not jsonb_exists_all(r.summary, ?::text[])
     """,
                row -> row.getLong("id"),
                AssessmentService.METHOD_VERSION,
                StoredJson.fieldsOf(SystemSummary.class).toArray(String[]::new)));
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

  void noteSaved(@Observes SavedEvent saved) {
    Object data = saved.data();
    if (data instanceof AvionicsSystem || data instanceof MaintenancePlan) {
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
    } else if (data instanceof CertificationBasis) {
      fleets.onBasis(saved.id()).forEach(fleet -> markFleetStale(fleet.id()));
    }
  }

  void noteDeleted(@Observes DeletedEvent deleted) {
    if (deleted.data() instanceof CommonCause cause) {
      markUsersStale(units.withIds(cause.unitIds()));
    }
    if (deleted.data() instanceof SystemPart part) {
      markStale(part.systemId());
    }
  }

  /** A system takes its common causes with it, and they may strike units elsewhere. */
  void noteDeleting(@Observes DeletingEvent deleting) {
    if (deleting.data() instanceof AvionicsSystem) {
      causes
          .inSystem(deleting.id())
          .forEach(cause -> markUsersStale(units.withIds(cause.data().unitIds())));
    }
  }

  void recomputeStale(@Observes BeforeEditCommit ending) {
    // Otherwise every query below would check all loaded entities for changes first.
    entities.flush();
    entities.setFlushMode(FlushModeType.COMMIT);
    Map<Long, SummaryRow> rows =
        stale.ids().isEmpty()
            ? Map.of()
            : SummaryRow.<SummaryRow>list("systemId in ?1", stale.ids()).stream()
                .collect(toMap(row -> row.summary().id(), row -> row));
    for (Stored<AvionicsSystem> system : systems.withIds(stale.ids())) {
      SummaryRow row = rows.getOrDefault(system.id(), new SummaryRow());
      try {
        row.hold(assessments.assess(system.id()));
      } catch (InvalidModelException beyondLimits) {
        throw RefusedException.invalid(
            RefusedException.WHOLE_RECORD,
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

  /** The systems whose results depend on the units, directly or through a common cause. */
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
