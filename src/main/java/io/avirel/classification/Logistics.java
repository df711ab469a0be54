package io.avirel.classification;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.Pool;
import io.avirel.calc.economy.RepairFlow;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.Servicing;
import io.avirel.fleet.LruType;
import io.avirel.systems.Dossier;
import io.avirel.systems.FittedUnit;
import io.avirel.systems.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The removals, spares and ground time of a system's own units under its plan. */
public record Logistics(List<TypePool> pools, Downtime downtime) {
  /**
   * One LRU type's pool.
   *
   * @param sized whether the spares were sized for the usual protection, the plan leaving them open
   */
  public record TypePool(
      long lruTypeId,
      LruType type,
      RepairFlow flow,
      int spares,
      boolean sized,
      Servicing servicing) {
    public double stockOut() {
      return servicing.stockOut();
    }
  }

  static List<Gap> gaps(Dossier dossier) {
    List<FittedUnit> units = dossier.parts().ownUnits();
    List<Gap> gaps = new ArrayList<>(RatedSystem.gapsIn(units));
    for (FittedUnit unit : units) {
      if (unit.type().replaceHours() == null) {
        gaps.add(Gap.inType(unit, "replaceHours"));
      }
      if (unit.type().loanHours() == null) {
        gaps.add(Gap.inType(unit, "loanHours"));
      }
    }
    return Gap.merge(gaps, costGaps(dossier, dossier.plan().strategy().turnaroundItems()));
  }

  public static List<Gap> costGaps(Dossier dossier, Set<CostItem> needed) {
    return dossier.parts().ownUnits().stream()
        .flatMap(
            unit ->
                needed.stream()
                    .filter(item -> unit.type().costs().amount(item) == null)
                    .map(item -> Gap.inType(unit, "costs." + item.field())))
        .toList();
  }

  /**
   * The plan's equipment, with 0 for a cost that is unknown: availability does not depend on it.
   */
  public static Equipment equipment(Plan.Bench bench) {
    return new Equipment(
        requireNonNullElse(bench.capital(), 0.0),
        requireNonNullElse(bench.yearlyUpkeep(), 0.0),
        bench.falseReject(),
        bench.falseAccept());
  }

  /** Call only if there are no {@link #gaps}. */
  static Logistics of(RatedSystem system) {
    Dossier dossier = system.dossier();
    List<TypePool> pools = new ArrayList<>();
    Downtime downtime = Downtime.NONE;
    for (Map.Entry<Long, List<FittedUnit>> ofType : dossier.parts().ownUnitsByType().entrySet()) {
      LruType type = ofType.getValue().get(0).type();
      List<CheckedUnit> units =
          ofType.getValue().stream().map(unit -> system.model().unit(unit.key())).toList();
      RepairFlow flow =
          RepairFlow.of(
              units,
              dossier.fleet().fleetHours(),
              type.costs().known(),
              dossier.plan().strategy(),
              equipment(dossier.plan().bench()));
      Integer planned = dossier.plan().spares(ofType.getKey());
      int spares = planned == null ? flow.pool().stockFor(Pool.USUAL_PROTECTION) : planned;
      double stockOut = flow.pool().stockOut(spares);
      Servicing servicing =
          new Servicing(
              requireNonNull(type.replaceHours()),
              requireNonNull(type.loanHours()),
              type.checkHours(),
              stockOut);
      for (CheckedUnit unit : units) {
        downtime = downtime.plus(Downtime.of(unit, servicing, dossier.fleet().stopHours()));
      }
      pools.add(new TypePool(ofType.getKey(), type, flow, spares, planned == null, servicing));
    }
    return new Logistics(List.copyOf(pools), downtime);
  }
}
