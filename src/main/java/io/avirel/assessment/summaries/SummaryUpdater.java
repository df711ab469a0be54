package io.avirel.assessment.summaries;

import static java.util.stream.Collectors.toMap;

import io.avirel.assessment.Assessment;
import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.decisions.DecisionChangedEvent;
import io.avirel.calc.InvalidModelException;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.bases.CertificationBasis;
import io.avirel.fleet.defaults.FleetDefaults;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.platform.crud.DeletedEvent;
import io.avirel.platform.crud.DeletingEvent;
import io.avirel.platform.crud.SavedEvent;
import io.avirel.platform.persistence.BeforeEditCommit;
import io.avirel.platform.persistence.EditTransaction;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.text.ModelRefusals;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.surveys.Survey;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.SystemPart;
import io.avirel.systems.SystemService;
import io.avirel.systems.causes.CommonCause;
import io.avirel.systems.causes.CommonCauseService;
import io.avirel.systems.failures.FailureService;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.inputs.DependentSystems;
import io.avirel.systems.plans.MaintenancePlan;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.transaction.TransactionScoped;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Keeps the stored summaries current: whatever an edit touches is assessed again before that edit
 * commits, so no reader sees new inputs with old results.
 */
@ApplicationScoped
public class SummaryUpdater {
  @Inject AssessmentService assessments;
  @Inject DependentSystems dependents;
  @Inject MovedVerdicts movedVerdicts;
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
    List<Long> outdated =
        sql.list(
            """
        select s.id from avionics_system s left join system_result r on r.system_id = s.id
        where r.method_version is distinct from ? or not jsonb_exists_all(r.summary, ?::text[])
        """,
            row -> row.getLong("id"),
            AssessmentService.METHOD_VERSION,
            StoredJson.fieldsOf(SystemSummary.class).toArray(String[]::new));
    recompute(outdated, /* refuseTooLarge= */ false);
  }

  /**
   * The systems that the running edit has touched so far. Their stored summaries are still those
   * from before it.
   */
  public Set<Long> touchedSoFar() {
    return Set.copyOf(stale.ids());
  }

  void noteDecision(@Observes DecisionChangedEvent decision) {
    stale.ids().add(decision.systemId());
  }

  void noteSaved(@Observes SavedEvent saved) {
    Object data = saved.data();
    if (data instanceof AvionicsSystem) {
      stale.ids().add(saved.id());
    } else if (data instanceof MaintenancePlan) {
      markWithPools(saved.id());
    } else if (data instanceof InstalledUnit unit) {
      stale.ids().addAll(dependents.onUnits(List.of(units.get(saved.id()))));
      // A unit that has changed its type has also left a pool.
      stale
          .ids()
          .addAll(
              dependents.sharingPools(
                  unit.systemId(),
                  saved.before() instanceof InstalledUnit before
                      ? List.of(unit, before)
                      : List.of(unit)));
    } else if (data instanceof CommonCause cause) {
      markFleet(systems.get(cause.systemId()).data().fleetId());
    } else if (data instanceof SystemPart part) {
      markOwnerOf(part);
    } else if (data instanceof Survey survey) {
      stale.ids().add(failures.get(survey.failureId()).data().systemId());
    } else if (data instanceof LruType) {
      stale.ids().addAll(dependents.onType(saved.id()));
    } else if (data instanceof Fleet || data instanceof FleetDefaults) {
      markFleet(saved.id());
    } else if (data instanceof CertificationBasis) {
      fleets.onBasis(saved.id()).forEach(fleet -> markFleet(fleet.id()));
    }
  }

  void noteDeleted(@Observes DeletedEvent deleted) {
    if (deleted.data() instanceof CommonCause cause) {
      stale.ids().addAll(dependents.onUnits(units.withIds(cause.unitIds())));
    } else if (deleted.data() instanceof InstalledUnit unit) {
      stale.ids().addAll(dependents.sharingPools(unit.systemId(), List.of(unit)));
    }
    if (deleted.data() instanceof SystemPart part) {
      markOwnerOf(part);
    }
  }

  /**
   * A system takes its common causes and its demand for spares with it, and both reach other
   * systems.
   */
  void noteDeleting(@Observes DeletingEvent deleting) {
    if (deleting.data() instanceof AvionicsSystem) {
      markWithPools(deleting.id());
      causes
          .inSystem(deleting.id())
          .forEach(
              cause ->
                  stale.ids().addAll(dependents.onUnits(units.withIds(cause.data().unitIds()))));
    }
  }

  void recomputeStale(@Observes BeforeEditCommit ending) {
    recompute(stale.ids(), /* refuseTooLarge= */ true);
  }

  private void recompute(Collection<Long> systemIds, boolean refuseTooLarge) {
    // Otherwise every query below would check all loaded entities for changes first.
    entities.flush();
    entities.setFlushMode(FlushModeType.COMMIT);
    Map<Long, SummaryRow> rows =
        systemIds.isEmpty()
            ? Map.of()
            : SummaryRow.<SummaryRow>list("systemId in ?1", systemIds).stream()
                .collect(toMap(row -> row.summary().id(), row -> row));
    for (Stored<AvionicsSystem> system : systems.withIds(systemIds)) {
      Assessment assessment =
          refuseTooLarge ? assessOrRefuse(system) : assessments.assess(system.id());
      SummaryRow row = rows.get(system.id());
      if (row == null) {
        row = new SummaryRow();
      } else if (row.methodVersion() != AssessmentService.METHOD_VERSION) {
        movedVerdicts.note(row.summary(), row.methodVersion(), SystemSummary.of(assessment));
      }
      row.hold(assessment);
      row.persist();
    }
    entities.setFlushMode(FlushModeType.AUTO);
  }

  /** Refuses, by its name, a system that an edit has made too large. */
  public Assessment assessOrRefuse(Stored<AvionicsSystem> system) {
    try {
      return assessments.assessInFull(system.id());
    } catch (InvalidModelException beyondLimits) {
      throw RefusedException.invalid(
          RefusedException.WHOLE_RECORD,
          Text.of(
              "invalid_beyondLimits", system.data().name(), ModelRefusals.messageOf(beyondLimits)));
    }
  }

  private void markOwnerOf(SystemPart part) {
    stale.ids().add(part.systemId());
    if (part instanceof FunctionalFailure) {
      stale.ids().addAll(dependents.backedUpBy(part.systemId()));
    }
  }

  private void markWithPools(long systemId) {
    stale.ids().add(systemId);
    stale
        .ids()
        .addAll(
            dependents.sharingPools(
                systemId, units.inSystem(systemId).stream().map(Stored::data).toList()));
  }

  private void markFleet(long fleetId) {
    systems.inFleet(fleetId).forEach(system -> stale.ids().add(system.id()));
  }
}
