package io.avirel.assessment.adoption;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.life.RateEstimate;
import io.avirel.calc.life.Removals;
import io.avirel.fielddata.statistics.StatisticsScope;
import io.avirel.fielddata.statistics.TypeAnalysisService;
import io.avirel.fielddata.statistics.TypeStatistics;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.systems.SystemService;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.units.InstalledUnit;
import io.avirel.systems.units.UnitService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Works out one LRU type's rates from its records, or refuses with the reason why there are none.
 */
@Singleton
class FieldRateFinder {
  @Inject TypeAnalysisService analyses;
  @Inject LruTypeService types;
  @Inject UnitService units;
  @Inject SystemService systems;
  @Inject FleetService fleets;

  /** {@code withMakers} is null to use the maker's figure wherever it is offered. */
  FieldRates find(long typeId, StatisticsScope scope, @Nullable Boolean withMakers) {
    Stored<LruType> stored = types.get(typeId);
    LruType current = stored.data();
    TypeAnalysisService.EvidencedFigures found = analyses.figuresOf(typeId, scope);
    TypeStatistics figures = found.figures();
    if (figures.withheld() != null) {
      throw RefusedException.conflict(Text.of(Text.key(figures.withheld()) + "_help"));
    }
    Removals removals = figures.removals();
    RateEstimate alone = requireNonNull(figures.failureRate());
    Optional<RateEstimate> steadied = steadiedByMakers(figures, current);
    if (alone.rate() == 0 && steadied.isEmpty()) {
      throw RefusedException.conflict(Text.of("adoption_noFailures"));
    }
    boolean blended =
        steadied.isPresent() && (alone.rate() == 0 || requireNonNullElse(withMakers, true));
    RateEstimate rate = blended ? steadied.get() : alone;
    double noFaultRate = removals.goodUnitsRemoved() / removals.unitHours();
    if (rate.upper() > 1 || noFaultRate > 1) {
      throw RefusedException.conflict(Text.of("adoption_implausible"));
    }
    String source =
        Text.of(
            blended ? "adoption_sourceWithMakers" : "adoption_source",
            scope.fleetId() == null
                ? Text.of("field_allFleets")
                : fleets.get(scope.fleetId()).data().name(),
            String.valueOf(found.evidence().months()),
            Numbers.general(requireNonNull(removals.failures())),
            Numbers.whole(removals.unitHours()),
            Numbers.percent(scope.confidence()));
    double explained =
        explainedByChecks(typeId, current.withRates(rate, source, 0, current.falseAlarm()), scope);
    double falseRemovals = Math.max(0, noFaultRate - explained);
    double falseAlarm =
        explained > noFaultRate
            ? current.falseAlarm() * noFaultRate / explained
            : current.falseAlarm();
    LruType proposed =
        removals.mostlyPending()
            ? current.withRates(
                rate,
                source,
                Math.max(falseRemovals, current.falseRemovalRate()),
                current.falseAlarm())
            : current.withRates(rate, source, falseRemovals, falseAlarm);
    return new FieldRates(
        typeId,
        stored.version(),
        current,
        proposed,
        blended,
        steadied.isPresent() && alone.rate() > 0,
        noFaultRate,
        explained,
        found.evidence(),
        cautions(current, rate, found));
  }

  /**
   * Empty with enough failures, and where the field has already shown the maker's rate to be too
   * low.
   */
  private static Optional<RateEstimate> steadiedByMakers(TypeStatistics figures, LruType type) {
    Double mtbf = type.makersMtbf();
    if (mtbf == null
        || !figures.fewFailures()
        || requireNonNull(figures.failureRate()).lower() > 1 / mtbf) {
      return Optional.empty();
    }
    Removals removals = figures.removals();
    return Optional.ofNullable(removals.rateWithMakers(mtbf, figures.confidence()))
        .filter(
            rate -> !removals.mostlyPending() || rate.rate() > requireNonNull(type.failureRate()));
  }

  private static List<String> cautions(
      LruType current, RateEstimate rate, TypeAnalysisService.EvidencedFigures found) {
    Double inUse = current.failureRate();
    if (inUse == null || rate.rate() >= inUse) {
      return List.of();
    } else if (rate.rate() < inUse / 2) {
      return List.of(
          Text.of(
              "caution_falls",
              current.partNumber(),
              Numbers.scientific(inUse),
              Numbers.scientific(rate.rate())));
    }
    boolean doubtful =
        !found.evidence().doubts().isEmpty()
            || found.figures().leftOut() > found.figures().removals().total();
    return doubtful ? List.of(Text.of("caution_doubtful", current.partNumber())) : List.of();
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
}
