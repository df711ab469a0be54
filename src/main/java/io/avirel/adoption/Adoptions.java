package io.avirel.adoption;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Verdict;
import io.avirel.calc.life.RateEstimate;
import io.avirel.calc.life.Removals;
import io.avirel.classification.Assessment;
import io.avirel.classification.AssessmentService;
import io.avirel.classification.Results;
import io.avirel.classification.SystemSummary;
import io.avirel.database.Edit;
import io.avirel.database.Refusal;
import io.avirel.database.Secrets;
import io.avirel.database.Stored;
import io.avirel.field.Scope;
import io.avirel.field.Statistics;
import io.avirel.field.TypeStatistics;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.Fleets;
import io.avirel.fleet.LruType;
import io.avirel.fleet.LruTypes;
import io.avirel.systems.FittedUnit;
import io.avirel.systems.InstalledUnit;
import io.avirel.systems.Systems;
import io.avirel.systems.Units;
import io.avirel.text.Numbers;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Field data changes a rate only here, and only when an engineer says so. */
@Singleton
public class Adoptions {
  @Inject Statistics statistics;
  @Inject LruTypes types;
  @Inject Units units;
  @Inject Systems systems;
  @Inject Fleets fleets;
  @Inject AssessmentService assessments;
  @Inject Results results;

  /** {@code withMakers} is null to use the maker's figure wherever it is offered. */
  public Proposal propose(long typeId, Scope scope, @Nullable Boolean withMakers) {
    LruType current = types.get(typeId).data();
    TypeStatistics figures = statistics.of(typeId, scope);
    Removals removals = figures.removals();
    Double failures = removals.failures();
    if (failures == null || removals.unitHours() == 0) {
      throw Refusal.conflict(Text.of("adoption_noData"));
    }
    boolean offered = figures.fewFailures() && current.makersMtbf() != null;
    boolean blended = offered && (failures == 0 || requireNonNullElse(withMakers, true));
    if (failures == 0 && !blended) {
      throw Refusal.conflict(Text.of("adoption_noFailures"));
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
      throw Refusal.conflict(Text.of("adoption_implausible"));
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
    List<Proposal.Change> changes =
        results.systemsUsing(typeId).stream()
            .map(systemId -> change(systemId, typeId, proposed))
            .sorted(Comparator.comparing(change -> !change.verdictChanges()))
            .toList();
    List<Verdict> verdicts = changes.stream().map(change -> change.after().verdict()).toList();
    String token =
        Secrets.digest(
            List.of(types.get(typeId).version(), rate, noFaultRate, explained, verdicts)
                .toString());
    return new Proposal(
        current,
        proposed,
        blended,
        offered && failures > 0,
        noFaultRate,
        explained,
        changes,
        token);
  }

  @Edit
  public Stored<LruType> adopt(
      long typeId, Scope scope, @Nullable Boolean withMakers, String token) {
    Proposal proposal = propose(typeId, scope, withMakers);
    if (!proposal.token().equals(token)) {
      throw Refusal.conflict(Text.of("adoption_moved"));
    }
    return types.update(typeId, types.get(typeId).version(), proposal.proposed());
  }

  /** The mean of g·s·α/τ over the type's units, each weighted by its fleet's flying. */
  private double explainedByChecks(long typeId, LruType type, Scope scope) {
    double sum = 0;
    double weights = 0;
    for (Stored<InstalledUnit> unit : units.ofType(typeId)) {
      long fleetId = systems.get(unit.data().systemId()).data().fleetId();
      if (scope.fleetId() == null || scope.fleetId() == fleetId) {
        Fleet fleet = fleets.get(fleetId).data();
        CheckedUnit checked =
            CheckedUnit.of(
                new FittedUnit(unit.id(), unit.data(), type, null)
                    .at(requireNonNull(type.failureRate())),
                fleet.flightHours());
        sum += fleet.fleetHours() * checked.removalRate() * checked.noFaultFoundShare();
        weights += fleet.fleetHours();
      }
    }
    return weights == 0 ? 0 : sum / weights;
  }

  private Proposal.Change change(long systemId, long typeId, LruType proposed) {
    Assessment before = assessments.assess(systemId);
    Assessment after = before.with(before.dossier().withType(typeId, proposed));
    return new Proposal.Change(
        before.dossier().fleet().name(), SystemSummary.of(before), SystemSummary.of(after));
  }
}
