package io.avirel.calc.planning;

import static java.util.stream.Collectors.toCollection;

import io.avirel.calc.economy.CostPart;
import io.avirel.calc.economy.Equipment;
import io.avirel.calc.economy.OperatingCost;
import io.avirel.calc.economy.Strategy;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.structure.Logic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates and searches the plans of one problem. It remembers probabilities, so it serves one
 * thread.
 */
public final class Planner {
  /** Plans whose costs agree this closely are equally good. */
  static final double TIE = 1e-12;

  /**
   * What a search found.
   *
   * @param plan null if it found none that is feasible
   * @param gap by how much a plan could be cheaper at most; 0 if the search was complete
   */
  public record Optimum(@Nullable Evaluation plan, boolean exact, double gap) {}

  /** The cost of flying without a function, which is {@code price} times its measure. */
  record PricedLoss(int system, Measure measure, double price) {}

  private final PlanningProblem problem;
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<PricedLoss> losses = new ArrayList<>();

  public Planner(PlanningProblem problem) {
    this.problem = problem;
    IntStream.range(0, problem.systems().size()).forEach(this::addDemandsOf);
  }

  public PlanningProblem problem() {
    return problem;
  }

  public Evaluation evaluate(Choice choice, Effort effort) {
    List<Map<CostPart, Double>> parts = new ArrayList<>();
    List<Downtime> downtimes =
        IntStream.range(0, problem.systems().size())
            .mapToObj(this::fixedDowntime)
            .collect(toCollection(ArrayList::new));
    for (PlannedType type : problem.types()) {
      SharedPool pool = new SharedPool(problem, type, choice.strategies(), choice.intervals());
      int spares = choice.spares().getOrDefault(type.id(), 0);
      parts.add(pool.costWith(spares));
      IntStream.range(0, downtimes.size())
          .forEach(
              system ->
                  downtimes.set(system, downtimes.get(system).plus(pool.downtime(system, spares))));
    }
    choice.strategies().stream()
        .distinct()
        .map(problem.equipment()::get)
        .map(Objects::requireNonNull)
        .forEach(
            bench ->
                parts.add(
                    Map.of(
                        CostPart.EQUIPMENT,
                        bench.capital(),
                        CostPart.UPKEEP,
                        bench.yearlyUpkeep())));
    losses.forEach(
        loss ->
            parts.add(
                Map.of(
                    CostPart.IN_FLIGHT_LOSS,
                    loss.price() * loss.measure().exact(choice.intervals(), effort))));
    List<Demand> demands =
        constraints.stream()
            .map(
                limit ->
                    new Demand(
                        problem.systems().get(limit.system()).name(),
                        limit.kind(),
                        limit.name(),
                        limit.value(
                            limit.measure().exact(choice.intervals(), effort),
                            downtimes.get(limit.system())),
                        limit.most()))
            .toList();
    return new Evaluation(
        choice,
        OperatingCost.of(
            problem.economics(),
            Equipment.NONE,
            parts,
            0,
            downtimes.stream().reduce(Downtime.NONE, Downtime::plus)),
        downtimes,
        demands);
  }

  /** The best plan under one strategy. */
  public Optimum best(Strategy strategy, Effort effort) {
    if (constraints.stream().anyMatch(limit -> limit.kind() == Demand.Kind.SINGLE_FAILURE)) {
      return new Optimum(null, true, 0);
    }
    Map<String, Integer> intervals = new HashMap<>();
    Map<String, Integer> spares = new HashMap<>();
    boolean exact = true;
    double gap = 0;
    for (List<PlannedType> part : problem.independentParts()) {
      IntPredicate concerned =
          system ->
              part.stream()
                  .anyMatch(type -> problem.systems().get(system).types().contains(type.id()));
      Menu menu =
          new Menu(
              this,
              strategy,
              part,
              constraints.stream().filter(limit -> concerned.test(limit.system())).toList(),
              losses.stream().filter(loss -> concerned.test(loss.system())).toList(),
              effort);
      PlanSearch search = new PlanSearch(menu, effort);
      if (!search.run()) {
        return new Optimum(null, search.isComplete(), 0);
      }
      search.writeBest(intervals, spares);
      exact &= search.isComplete();
      gap += search.gap();
    }
    Evaluation plan =
        evaluate(
            Choice.of(problem, strategy, new TreeMap<>(intervals), new TreeMap<>(spares)), effort);
    // A system that has no planned type has not been looked at so far.
    return new Optimum(plan.feasible() ? plan : null, exact, gap);
  }

  /**
   * The cheapest of some strategies' optima; of equals, the one with fewer spares, then the
   * earlier.
   */
  public static Optimum cheapest(List<Optimum> optima) {
    Evaluation best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Optimum optimum : optima) {
      Evaluation plan = optimum.plan();
      if (plan == null) {
        least = optimum.exact() ? least : 0;
        continue;
      }
      least = Math.min(least, plan.psez() - optimum.gap());
      if (best == null
          || plan.psez() < best.psez() * (1 - TIE)
          || (plan.psez() <= best.psez() * (1 + TIE)
              && plan.choice().totalSpares() < best.choice().totalSpares())) {
        best = plan;
      }
    }
    boolean exact = optima.stream().allMatch(Optimum::exact);
    return new Optimum(best, exact, best == null || exact ? 0 : best.psez() - least);
  }

  /** The units with no type, whose fill rate is given. */
  Downtime fixedDowntime(int index) {
    PlannedSystem system = problem.systems().get(index);
    return system.units().stream()
        .filter(unit -> unit.own() && unit.type() == null)
        .map(
            unit ->
                Downtime.of(
                    CheckedUnit.of(unit.unit(), system.flightHours()),
                    unit.servicing(),
                    system.stopHours()))
        .reduce(Downtime.NONE, Downtime::plus);
  }

  private void addDemandsOf(int index) {
    PlannedSystem system = problem.systems().get(index);
    for (PlannedSystem.Limited failure : system.failures()) {
      Measure measure =
          new Measure(system, problem.types(), failure.logic(), 0, FailureCycle::perFlightHour);
      if (failure.catastrophic()
          && !system
              .at(Map.of())
              .structure(failure.logic())
              .minimalCutSets()
              .singleFailures()
              .isEmpty()) {
        constraints.add(
            new Constraint(index, Demand.Kind.SINGLE_FAILURE, failure.name(), measure, 0));
      } else if (failure.limit() != null) {
        constraints.add(
            new Constraint(index, Demand.Kind.FAILURE, failure.name(), measure, failure.limit()));
      }
    }
    Logic loss = system.loss();
    if (loss == null) {
      return;
    }
    Measure failedShare =
        new Measure(system, problem.types(), loss, 0, cycle -> cycle.failedShare(0));
    new TreeMap<>(system.floors())
        .forEach(
            (kind, most) ->
                constraints.add(
                    new Constraint(
                        index,
                        kind,
                        kind.name(),
                        switch (kind) {
                          case RE ->
                              new Measure(
                                  system, problem.types(), loss, 0, FailureCycle::perFlight);
                          case KOG ->
                              new Measure(
                                  system,
                                  problem.types(),
                                  loss,
                                  system.missionHours(),
                                  cycle -> cycle.failedShare(system.missionHours()));
                          default -> failedShare;
                        },
                        most)));
    if (system.failedHourCost() > 0) {
      losses.add(
          new PricedLoss(
              index, failedShare, problem.economics().fleetHours() * system.failedHourCost()));
    }
  }
}
