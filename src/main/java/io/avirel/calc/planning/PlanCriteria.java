package io.avirel.calc.planning;

import io.avirel.calc.structure.Logic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The constraints that a plan must meet, and the losses of function that it pays for. */
record PlanCriteria(List<Constraint> constraints, List<PricedLoss> losses) {
  /** System by system: first its failures' limits, then its indicators' floors. */
  static PlanCriteria of(PlanningProblem problem) {
    PlanCriteria criteria = new PlanCriteria(new ArrayList<>(), new ArrayList<>());
    for (int index = 0; index < problem.systems().size(); index++) {
      criteria.addFailureLimits(problem, index);
      criteria.addFloorsAndPricedLoss(problem, index);
    }
    return criteria;
  }

  /** Only the criteria of the systems whose index passes the test. */
  PlanCriteria ofSystems(IntPredicate included) {
    return new PlanCriteria(
        constraints.stream().filter(constraint -> included.test(constraint.system())).toList(),
        losses.stream().filter(loss -> included.test(loss.system())).toList());
  }

  /**
   * The constraints' probabilities and then the losses'. The search's arrays of probabilities all
   * follow this order, so a constraint and its probability have the same index.
   */
  List<ProbabilityByInterval> probabilities() {
    return Stream.concat(
            constraints.stream().map(Constraint::probability),
            losses.stream().map(PricedLoss::failedShare))
        .toList();
  }

  /** Whether the logic or a deferral breaks a limit, which no plan can put right. */
  boolean isHopeless() {
    return constraints.stream().anyMatch(constraint -> constraint.kind().isStructural());
  }

  private void addFailureLimits(PlanningProblem problem, int index) {
    PlannedSystem system = problem.systems().get(index);
    for (PlannedSystem.Limited failure : system.failures()) {
      ProbabilityByInterval perFlightHour =
          ProbabilityByInterval.perFlightHour(system, problem.types(), failure.logic());
      if (failure.catastrophic() && oneUnitCauses(system, failure.logic())) {
        constraints.add(
            new Constraint(index, Demand.Kind.SINGLE_FAILURE, failure.name(), perFlightHour, 0));
      } else if (failure.majorOrWorse()
          && !system.at(Map.of()).weaknesses(failure.logic()).presentIn().isEmpty()) {
        constraints.add(
            new Constraint(
                index, Demand.Kind.PRESENT_AT_DISPATCH, failure.name(), perFlightHour, 0));
      } else if (failure.limit() != null) {
        constraints.add(
            new Constraint(
                index, Demand.Kind.FAILURE, failure.name(), perFlightHour, failure.limit()));
      }
    }
  }

  private static boolean oneUnitCauses(PlannedSystem system, Logic failure) {
    return !system.at(Map.of()).weaknesses(failure).singleFailures().isEmpty();
  }

  private void addFloorsAndPricedLoss(PlanningProblem problem, int index) {
    PlannedSystem system = problem.systems().get(index);
    if (system.losses().isEmpty()) {
      return;
    }
    // KG, KTV and the priced loss all need U. They share one instance, and so its cache.
    ProbabilityByInterval failedShare =
        ProbabilityByInterval.failedShare(system, problem.types(), 0);
    for (Map.Entry<Demand.Kind, Double> floor : new TreeMap<>(system.floors()).entrySet()) {
      Demand.Kind kind = floor.getKey();
      ProbabilityByInterval probability =
          switch (kind) {
            case RE -> ProbabilityByInterval.lossPerFlight(system, problem.types());
            case KOG ->
                ProbabilityByInterval.failedShare(system, problem.types(), system.missionHours());
            default -> failedShare;
          };
      constraints.add(new Constraint(index, kind, kind.name(), probability, floor.getValue()));
    }
    if (system.failedHourCost() > 0) {
      double yearlyPrice = problem.economics().fleetHours() * system.failedHourCost();
      losses.add(new PricedLoss(index, failedShare, yearlyPrice));
    }
  }
}
