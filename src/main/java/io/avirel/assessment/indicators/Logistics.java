package io.avirel.assessment.indicators;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.avirel.assessment.probability.MissingInput;
import io.avirel.assessment.probability.ProbabilityModel;
import io.avirel.calc.economy.CostItem;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.Pool;
import io.avirel.calc.economy.RepairFlow;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.Servicing;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.systems.inputs.SystemInputs;
import io.avirel.systems.logic.UnitWithType;
import io.avirel.systems.plans.MaintenancePlan;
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

  static List<MissingInput> gaps(SystemInputs inputs) {
    List<UnitWithType> units = inputs.elements().ownUnits();
    List<MissingInput> gaps = new ArrayList<>(ProbabilityModel.gapsIn(units));
    for (UnitWithType unit : units) {
      if (unit.type().replaceHours() == null) {
        gaps.add(MissingInput.inType(unit, "replaceHours"));
      }
      if (unit.type().loanHours() == null) {
        gaps.add(MissingInput.inType(unit, "loanHours"));
      }
    }
    return MissingInput.merge(gaps, costGaps(inputs, inputs.plan().strategy().turnaroundItems()));
  }

  public static List<MissingInput> costGaps(SystemInputs inputs, Set<CostItem> needed) {
    return inputs.elements().ownUnits().stream()
        .flatMap(
            unit ->
                needed.stream()
                    .filter(item -> unit.type().costs().amount(item) == null)
                    .map(item -> MissingInput.inType(unit, "costs." + item.field())))
        .toList();
  }

  /**
   * The plan's equipment, with 0 for a cost that is unknown: availability does not depend on it.
   */
  public static Equipment equipment(MaintenancePlan.Bench bench) {
    return new Equipment(
        requireNonNullElse(bench.capital(), 0.0),
        requireNonNullElse(bench.yearlyUpkeep(), 0.0),
        bench.falseReject(),
        bench.falseAccept());
  }

  /** Call only if there are no {@link #gaps}. */
  static Logistics of(ProbabilityModel system) {
    SystemInputs inputs = system.inputs();
    List<TypePool> pools = new ArrayList<>();
    Downtime downtime = Downtime.NONE;
    for (Map.Entry<Long, List<UnitWithType>> ofType :
        inputs.elements().ownUnitsByType().entrySet()) {
      LruType type = ofType.getValue().get(0).type();
      List<CheckedUnit> units =
          ofType.getValue().stream().map(unit -> system.model().unit(unit.key())).toList();
      RepairFlow flow =
          RepairFlow.of(
              units,
              inputs.fleet().fleetHours(),
              type.costs().known(),
              inputs.plan().strategy(),
              equipment(inputs.plan().bench()));
      Integer planned = inputs.plan().spares(ofType.getKey());
      int spares = planned == null ? flow.pool().stockFor(Pool.USUAL_PROTECTION) : planned;
      double stockOut = flow.pool().stockOut(spares);
      Servicing servicing =
          new Servicing(
              requireNonNull(type.replaceHours()),
              requireNonNull(type.loanHours()),
              type.checkHours(),
              stockOut);
      for (CheckedUnit unit : units) {
        downtime = downtime.plus(Downtime.of(unit, servicing, inputs.fleet().stopHours()));
      }
      pools.add(new TypePool(ofType.getKey(), type, flow, spares, planned == null, servicing));
    }
    return new Logistics(List.copyOf(pools), downtime);
  }
}
