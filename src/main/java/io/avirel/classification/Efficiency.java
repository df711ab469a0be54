package io.avirel.classification;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.economy.Economics;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.indicators.LossOfFunction;
import io.avirel.database.Stored;
import io.avirel.fleet.Fleet;
import io.avirel.systems.Consequence;
import io.avirel.systems.Dossier;
import io.avirel.systems.FunctionalFailure;
import io.avirel.systems.Indicator;
import io.avirel.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A system's five indicators. Each is computed if its own inputs are there, whatever the others
 * lack.
 */
public record Efficiency(
    @Nullable LossOfFunction loss,
    @Nullable Logistics logistics,
    @Nullable OperatingCost cost,
    Map<Indicator, List<Gap>> gaps) {

  static Efficiency of(RatedSystem system) {
    Dossier dossier = system.dossier();
    List<Stored<FunctionalFailure>> losses =
        dossier.failures().stream().filter(failure -> failure.data().losesFunction()).toList();
    List<Gap> lossGaps =
        losses.isEmpty()
            ? List.of(new Gap(Text.of("gap_loss"), "/systems/" + dossier.id() + "/model"))
            : system.gapsFor(losses);
    List<Gap> logisticsGaps = Logistics.gaps(dossier);
    List<Gap> availabilityGaps = Gap.merge(lossGaps, logisticsGaps);
    // Only a priced loss makes the cost depend on how often the function is lost.
    List<Gap> costGaps =
        Gap.merge(
            dossier.system().priced() ? lossGaps : List.of(), logisticsGaps, moneyGaps(dossier));

    double missionHours = requireNonNullElse(dossier.system().missionHours(), 0.0);
    LossOfFunction loss =
        system.union(losses).map(union -> LossOfFunction.of(union, missionHours)).orElse(null);
    Logistics logistics = logisticsGaps.isEmpty() ? Logistics.of(system) : null;
    OperatingCost cost =
        costGaps.isEmpty()
            ? cost(dossier, requireNonNull(logistics), loss == null ? 0 : loss.failedShare())
            : null;
    return new Efficiency(
        loss,
        logistics,
        cost,
        Map.of(
            Indicator.PSEZ,
            costGaps,
            Indicator.RE,
            lossGaps,
            Indicator.KG,
            availabilityGaps,
            Indicator.KOG,
            Gap.merge(availabilityGaps, missionGaps(dossier)),
            Indicator.KTV,
            availabilityGaps));
  }

  public List<Gap> gapsOf(Indicator indicator) {
    return gaps.getOrDefault(indicator, List.of());
  }

  /** 1 − the indicator; null for PSEZ, and for an indicator with gaps. */
  public @Nullable Double shortfall(Indicator indicator) {
    if (!gapsOf(indicator).isEmpty()) {
      return null;
    }
    return switch (indicator) {
      case PSEZ -> null;
      case RE -> requireNonNull(loss).perFlight();
      case KG -> requireNonNull(loss).kgShortfall(requireNonNull(logistics).downtime());
      case KOG -> requireNonNull(loss).kogShortfall(requireNonNull(logistics).downtime());
      case KTV -> requireNonNull(loss).ktvShortfall(requireNonNull(logistics).downtime());
    };
  }

  private static List<Gap> missionGaps(Dossier dossier) {
    return dossier.system().consequence() == Consequence.STANDBY
            && dossier.system().missionHours() == null
        ? List.of(
            new Gap(
                Text.of("system_missionHours"), "/systems/" + dossier.id() + "/edit#missionHours"))
        : List.of();
  }

  private static List<Gap> moneyGaps(Dossier dossier) {
    List<Gap> gaps =
        new ArrayList<>(Logistics.costGaps(dossier, dossier.plan().strategy().costItems()));
    String system = "/systems/" + dossier.id();
    if (dossier.parts().ownUnits().isEmpty()) {
      gaps.add(new Gap(Text.of("gap_units"), system + "/model"));
    }
    if (dossier.fleet().groundHourCost() == null) {
      gaps.add(
          new Gap(
              Text.of("fleet_groundHourCost"),
              "/fleets/" + dossier.system().fleetId() + "/edit#groundHourCost"));
    }
    if (dossier.system().priced() && dossier.system().failedHourCost() == null) {
      gaps.add(new Gap(Text.of("system_failedHourCost"), system + "/edit#failedHourCost"));
    }
    if (dossier.plan().bench().capital() == null || dossier.plan().bench().yearlyUpkeep() == null) {
      gaps.add(new Gap(Text.of("gap_equipment"), system + "/plan#equipment"));
    }
    return gaps;
  }

  private static OperatingCost cost(Dossier dossier, Logistics logistics, double failedShare) {
    Fleet fleet = dossier.fleet();
    Economics economics =
        new Economics(
            fleet.fleetHours(),
            fleet.years(),
            fleet.discountRate(),
            requireNonNull(fleet.groundHourCost()),
            requireNonNullElse(dossier.system().failedHourCost(), 0.0));
    return OperatingCost.of(
        economics,
        Logistics.equipment(dossier.plan().bench()),
        logistics.pools().stream().map(pool -> pool.flow().costWith(pool.spares())).toList(),
        failedShare,
        logistics.downtime());
  }
}
