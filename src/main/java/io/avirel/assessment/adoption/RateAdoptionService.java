package io.avirel.assessment.adoption;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.avirel.assessment.Assessment;
import io.avirel.assessment.AssessmentService;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Verdict;
import io.avirel.calc.life.RateEstimate;
import io.avirel.calc.life.Removals;
import io.avirel.fielddata.statistics.StatisticsScope;
import io.avirel.fielddata.statistics.StatisticsService;
import io.avirel.fielddata.statistics.TypeStatistics;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.persistence.EditTransaction;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.SystemService;
import io.avirel.systems.inputs.DependentSystems;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Field data changes a rate only here, and only when an engineer says so. */
@Singleton
public class RateAdoptionService {
  @Inject StatisticsService statistics;
  @Inject LruTypeService types;
  @Inject UnitService units;
  @Inject SystemService systems;
  @Inject FleetService fleets;
  @Inject AssessmentService assessments;
  @Inject DependentSystems dependents;

  /** {@code withMakers} is null to use the maker's figure wherever it is offered. */
  public RateProposal propose(long typeId, StatisticsScope scope, @Nullable Boolean withMakers) {
    LruType current = types.get(typeId).data();
    TypeStatistics figures = statistics.of(typeId, scope);
    Removals removals = figures.removals();
    Double failures = removals.failures();
    if (failures == null || removals.unitHours() == 0) {
      throw RefusedException.conflict(Text.of("adoption_noData"));
    }
    boolean offered = figures.fewFailures() && current.makersMtbf() != null;
    boolean blended = offered && (failures == 0 || requireNonNullElse(withMakers, true));
    if (failures == 0 && !blended) {
      throw RefusedException.conflict(Text.of("adoption_noFailures"));
    }
    RateEstimate rate =
        blended
            ? RateEstimate.withMakers(
                failures,
                removals.unitHours(),
                requireNonNull(current.makersMtbf()),
                scope.confidence())
            : requireNonNull(figures.failureRate());
    double noFaultRate = ((double) removals.total() - failures) / removals.unitHours();
    if (rate.upper() > 1 || noFaultRate > 1) {
      throw RefusedException.conflict(Text.of("adoption_implausible"));
    }
    String source =
        Text.of(
            blended ? "adoption_sourceWithMakers" : "adoption_source",
            scope.fleetId() == null
                ? Text.of("field_allFleets")
                : fleets.get(scope.fleetId()).data().name(),
            statistics.period(typeId, scope),
            Numbers.general(failures),
            Numbers.whole(removals.unitHours()),
            Numbers.percent(scope.confidence()));
    double explained =
        explainedByChecks(typeId, current.withRates(rate, source, 0, current.falseAlarm()), scope);
    LruType proposed =
        explained > noFaultRate
            ? current.withRates(rate, source, 0, current.falseAlarm() * noFaultRate / explained)
            : current.withRates(rate, source, noFaultRate - explained, current.falseAlarm());
    List<RateProposal.Change> changes =
        dependents.onType(typeId).stream()
            .map(systemId -> change(systemId, typeId, proposed))
            .sorted(Comparator.comparing(change -> !change.verdictChanges()))
            .toList();
    List<Verdict> verdicts = changes.stream().map(change -> change.after().verdict()).toList();
    String token =
        Secrets.digest(
            List.of(types.get(typeId).version(), rate, noFaultRate, explained, verdicts)
                .toString());
    return new RateProposal(
        current,
        proposed,
        blended,
        offered && failures > 0,
        noFaultRate,
        explained,
        changes,
        token);
  }

  @EditTransaction
  public Stored<LruType> adopt(
      long typeId, StatisticsScope scope, @Nullable Boolean withMakers, String token) {
    RateProposal proposal = propose(typeId, scope, withMakers);
    if (!proposal.token().equals(token)) {
      throw RefusedException.conflict(Text.of("adoption_moved"));
    }
    return types.update(typeId, types.get(typeId).version(), proposal.proposed());
  }

  /** The mean of g·s·α/τ over the type's units, each weighted by its fleet's flying. */
  private double explainedByChecks(long typeId, LruType type, StatisticsScope scope) {
    double sum = 0;
    double weights = 0;
    for (Stored<InstalledUnit> unit : units.ofType(typeId)) {
      long fleetId = systems.get(unit.data().systemId()).data().fleetId();
      if (scope.fleetId() == null || scope.fleetId() == fleetId) {
        Fleet fleet = fleets.get(fleetId).data();
        CheckedUnit checked =
            CheckedUnit.of(
                new UnitWithType(unit.id(), unit.data(), type, null)
                    .at(requireNonNull(type.failureRate()), fleet),
                fleet.flightHours());
        sum += fleet.fleetHours() * checked.removalRate() * checked.noFaultFoundShare();
        weights += fleet.fleetHours();
      }
    }
    return weights == 0 ? 0 : sum / weights;
  }

  private RateProposal.Change change(long systemId, long typeId, LruType proposed) {
    Assessment before = assessments.assess(systemId);
    Assessment after = before.with(before.inputs().withType(typeId, proposed));
    return new RateProposal.Change(
        before.inputs().fleet().name(), SystemSummary.of(before), SystemSummary.of(after));
  }
}
