package io.avirel.calc.planning;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Deferral;
import io.avirel.calc.indicators.FailureCycle;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.Unit;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.structure.Logic;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A probability that depends on the check intervals, remembered for each set of them.
 *
 * <p>It does not always grow with an interval: checks that fall together make a pair's failure more
 * likely than slightly longer ones that drift apart. But at the greatest common divisor of a type's
 * options, each of its units is at least as young in every flight, and that gives a bound.
 */
final class Measure {
  private static final int MOST_REMEMBERED = 100_000;

  /** Tabulating a unit's flight costs about this many steps of the diagram. */
  private static final int STEPS_TO_TABULATE = 40;

  private final PlannedSystem system;
  private final Logic logic;
  private final double extraHours;
  private final ToDoubleFunction<FailureCycle> figure;
  private final Map<String, List<Integer>> options = new HashMap<>();
  private final List<PlannedUnit> inLogic;
  private final List<PlannedUnit> deferred;
  private final List<String> types;
  private final Map<List<Object>, Double> known = new HashMap<>();

  Measure(
      PlannedSystem system,
      List<PlannedType> all,
      Logic logic,
      double extraHours,
      ToDoubleFunction<FailureCycle> figure) {
    this.system = system;
    this.logic = logic;
    this.extraHours = extraHours;
    this.figure = figure;
    all.stream()
        .filter(type -> !type.checkOptions().isEmpty())
        .forEach(type -> options.put(type.id(), type.checkOptions()));
    List<String> used = logic.units();
    List<PlannedUnit> varying =
        system.units().stream()
            .filter(unit -> unit.scheduled() && options.containsKey(unit.type()))
            .toList();
    inLogic = varying.stream().filter(unit -> used.contains(unit.unit().id())).toList();
    deferred = varying.stream().filter(unit -> unit.unit().deferral().hours() > 0).toList();
    types =
        system.units().stream()
            .filter(
                unit ->
                    unit.scheduled()
                        && (used.contains(unit.unit().id()) || unit.unit().deferral().hours() > 0))
            .map(PlannedUnit::type)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
  }

  double exact(Map<String, Integer> intervals, Effort effort) {
    return remembered(intervals, false, () -> evaluate(system.at(intervals), effort));
  }

  /** No plan that has these intervals for some types, and any option for the rest, gives less. */
  double atLeast(Map<String, Integer> decided, Effort effort) {
    Map<String, Integer> intervals = withDivisors(decided);
    return deferred.isEmpty()
        ? exact(intervals, effort)
        : remembered(intervals, true, () -> withLeastDeferral(intervals, effort));
  }

  /** How much deciding one type raises the bound, before {@link #independence}. */
  double rise(Map<String, Integer> interval, Effort effort) {
    boolean sameMethod =
        isUpperBound(withDivisors(interval)) == isUpperBound(withDivisors(Map.of()));
    return sameMethod ? Math.max(0, atLeast(interval, effort) - atLeast(Map.of(), effort)) : 0;
  }

  /**
   * The share of the types' separate rises that is sure to add up. The probability is multilinear
   * and monotone in the units' own, so each keeps its effect at least while all others are working.
   */
  double independence(Map<String, Integer> longest) {
    return inLogic.stream()
        .map(unit -> CheckedUnit.of(unit.at(longest), system.flightHours()))
        .mapToDouble(unit -> unit.goodAt(unit.intervalHours() + extraHours))
        .reduce(1, (left, right) -> left * right);
  }

  /**
   * Deferral weighs less at some options than at others, so the bound takes the least above and the
   * most below.
   */
  private double withLeastDeferral(Map<String, Integer> intervals, Effort effort) {
    List<Unit> units = new ArrayList<>();
    double spread = 0;
    for (PlannedUnit planned : system.units()) {
      Unit unit = planned.at(intervals);
      double weight = CheckedUnit.of(unit, system.flightHours()).deferralWeight();
      if (weight > 0 && deferred.contains(planned)) {
        String type = requireNonNull(planned.type());
        DoubleSummaryStatistics weights =
            requireNonNull(options.get(type)).stream()
                .mapToDouble(
                    flights ->
                        CheckedUnit.of(planned.at(Map.of(type, flights)), system.flightHours())
                            .deferralWeight())
                .summaryStatistics();
        spread += weights.getMax() - weights.getMin();
        unit =
            new Unit(
                unit.id(),
                unit.failureRate(),
                unit.falseRemovalRate(),
                unit.modes(),
                unit.check(),
                new Deferral(
                    unit.deferral().hours() * weights.getMin() / weight, unit.deferral().mode()));
      }
      units.add(unit);
    }
    SystemModel model = SystemModel.of(system.flightHours(), units, system.conditions());
    return evaluate(model, effort) / (1 + spread * (1 - model.deferredShare()));
  }

  private double evaluate(SystemModel model, Effort effort) {
    WorkBudget work = new WorkBudget();
    double value = figure.applyAsDouble(model.analyse(logic, work));
    effort.spend(
        work.spent()
            + STEPS_TO_TABULATE
                * (500
                    + (model.isUpperBound()
                        ? 0
                        : logic.units().stream()
                            .mapToLong(id -> model.unit(id).unit().check().everyFlights())
                            .sum())));
    return value;
  }

  private double remembered(Map<String, Integer> intervals, boolean bound, DoubleSupplier value) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(
        List.of(
            types.stream().map(type -> intervals.getOrDefault(type, 0)).toList(),
            bound,
            isUpperBound(intervals)),
        unused -> value.getAsDouble());
  }

  private Map<String, Integer> withDivisors(Map<String, Integer> decided) {
    Map<String, Integer> intervals = new HashMap<>(decided);
    options.forEach(
        (type, flights) ->
            intervals.computeIfAbsent(
                type, unused -> flights.stream().reduce(0, ArithmeticUtils::gcd)));
    return intervals;
  }

  private boolean isUpperBound(Map<String, Integer> intervals) {
    return SystemModel.cycleFlights(
            system.units().stream().mapToInt(unit -> unit.flights(intervals)))
        > SystemModel.MAX_CYCLE_FLIGHTS;
  }
}
