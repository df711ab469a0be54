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
 * One failure's probability as a function of the LRU types' check intervals, with lower bounds for
 * when only some intervals are decided. Results are cached.
 *
 * <p>The shortest interval does not give a lower bound. Two units that are checked together also
 * age together, and can be likelier to fail together than at slightly longer intervals that drift
 * apart. So an undecided type is taken at the greatest common divisor of its options: that schedule
 * includes every check of every option, so no option leaves a unit younger in any flight.
 *
 * <p>These bounds are Avirel's own; see docs/planning.md.
 */
final class ProbabilityByInterval {
  /** The cache is emptied past this size, which limits the memory of a long search. */
  private static final int MAX_CACHE_ENTRIES = 100_000;

  /** The {@link Effort} charged for building the model and its diagram, whatever their size. */
  private static final int STEPS_TO_SET_UP = 20_000;

  /** The effort charged for the exponentials of one unit in one flight of its interval. */
  private static final int STEPS_PER_UNIT_FLIGHT = 40;

  /**
   * All that a result depends on.
   *
   * @param intervals those of {@link #relevantTypes}; 0 where none is given
   */
  private record CacheKey(List<Integer> intervals, boolean deferralBound, boolean cycleTooLong) {}

  private final PlannedSystem system;
  private final Logic logic;
  private final double extraHours;
  private final ToDoubleFunction<FailureCycle> figure;

  /** By type id, for the types that have options. */
  private final Map<String, List<Integer>> checkOptions = new HashMap<>();

  /** The units in the logic whose interval the plan sets. */
  private final List<PlannedUnit> plannedInLogic;

  /** The deferrable units whose interval the plan sets. They matter outside the logic too. */
  private final List<PlannedUnit> plannedDeferrable;

  /** The ids of the types whose interval can change this probability. */
  private final List<String> relevantTypes;

  private final Map<CacheKey, Double> cache = new HashMap<>();

  /**
   * Prepares the function; nothing is computed yet.
   *
   * @param extraHours how much older than its age {@code figure} takes each unit to be
   * @param figure reads the wanted probability from the analysed logic
   */
  ProbabilityByInterval(
      PlannedSystem system,
      List<PlannedType> types,
      Logic logic,
      double extraHours,
      ToDoubleFunction<FailureCycle> figure) {
    this.system = system;
    this.logic = logic;
    this.extraHours = extraHours;
    this.figure = figure;
    types.stream()
        .filter(type -> !type.checkOptions().isEmpty())
        .forEach(type -> checkOptions.put(type.id(), type.checkOptions()));
    List<String> idsInLogic = logic.units();
    List<PlannedUnit> scheduled = system.units().stream().filter(PlannedUnit::scheduled).toList();
    List<PlannedUnit> planned =
        scheduled.stream().filter(unit -> checkOptions.containsKey(unit.type())).toList();
    plannedInLogic =
        planned.stream().filter(unit -> idsInLogic.contains(unit.unit().id())).toList();
    plannedDeferrable = planned.stream().filter(PlannedUnit::mayBeDeferred).toList();
    relevantTypes =
        scheduled.stream()
            .filter(unit -> idsInLogic.contains(unit.unit().id()) || unit.mayBeDeferred())
            .map(PlannedUnit::type)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
  }

  /** The probability at these intervals; a type that has none keeps its units' own. */
  double exact(Map<String, Integer> intervals, Effort effort) {
    return cached(
        intervals, /* deferralBound= */ false, () -> evaluate(system.at(intervals), effort));
  }

  /** No plan with the decided intervals gives less, whichever options the other types take. */
  double lowerBound(Map<String, Integer> decided, Effort effort) {
    Map<String, Integer> intervals = withCommonDivisors(decided);
    return plannedDeferrable.isEmpty()
        ? exact(intervals, effort)
        : cached(intervals, /* deferralBound= */ true, () -> boundWithDeferral(intervals, effort));
  }

  /**
   * How much deciding one type's interval raises the lower bound. Increases of several types may be
   * added only after scaling by {@link #additiveShare}.
   */
  double increase(Map<String, Integer> interval, Effort effort) {
    // A cycle that is too long is computed by another method, so the two would not be comparable.
    if (isCycleTooLong(withCommonDivisors(interval))
        != isCycleTooLong(withCommonDivisors(Map.of()))) {
      return 0;
    }
    return Math.max(0, lowerBound(interval, effort) - lowerBound(Map.of(), effort));
  }

  /**
   * The share of each {@link #increase} that is sure to remain when other types' intervals grow
   * too. One unit's failure can hide the effect of another's, but not while the others all work. So
   * this is the probability that all planned units work at the end of their longest intervals.
   */
  double additiveShare(Map<String, Integer> longestIntervals) {
    return plannedInLogic.stream()
        .map(unit -> checked(unit.at(longestIntervals)))
        .mapToDouble(unit -> unit.goodAt(unit.intervalHours() + extraHours))
        .reduce(1, (left, right) -> left * right);
  }

  /**
   * With deferral, F = (F₀ + Σ wᵢFᵢ)/(1 + Σ wᵢ), and each weight wᵢ changes with its unit's
   * interval. The bound takes each weight at its smallest in the numerator, and at its largest in
   * the denominator.
   */
  private double boundWithDeferral(Map<String, Integer> intervals, Effort effort) {
    List<Unit> units = new ArrayList<>();
    double weightSpread = 0;
    for (PlannedUnit planned : system.units()) {
      Unit unit = planned.at(intervals);
      double weight = checked(unit).deferralWeight();
      if (weight > 0 && plannedDeferrable.contains(planned)) {
        DoubleSummaryStatistics weights = deferralWeightsOverOptions(planned);
        weightSpread += weights.getMax() - weights.getMin();
        // A weight is proportional to the hours, so this gives the unit its smallest weight.
        unit = withDeferralHours(unit, unit.deferral().hours() * weights.getMin() / weight);
      }
      units.add(unit);
    }
    SystemModel model = SystemModel.of(system.flightHours(), units, system.conditions());
    // The model divides by 1 + Σ smallest weights. This turns that into 1 + Σ largest weights.
    return evaluate(model, effort) / (1 + weightSpread * (1 - model.deferredShare()));
  }

  private DoubleSummaryStatistics deferralWeightsOverOptions(PlannedUnit planned) {
    String type = requireNonNull(planned.type());
    return requireNonNull(checkOptions.get(type)).stream()
        .mapToDouble(flights -> checked(planned.at(Map.of(type, flights))).deferralWeight())
        .summaryStatistics();
  }

  private static Unit withDeferralHours(Unit unit, double hours) {
    return new Unit(
        unit.id(),
        unit.failureRate(),
        unit.falseRemovalRate(),
        unit.modes(),
        unit.check(),
        new Deferral(hours, unit.deferral().mode()));
  }

  private CheckedUnit checked(Unit unit) {
    return CheckedUnit.of(unit, system.flightHours());
  }

  private double evaluate(SystemModel model, Effort effort) {
    WorkBudget work = new WorkBudget();
    double value = figure.applyAsDouble(model.analyse(logic, work));
    effort.spend(work.spent() + STEPS_TO_SET_UP + STEPS_PER_UNIT_FLIGHT * unitFlights(model));
    return value;
  }

  /** The flights for which the units' probabilities are tabulated, summed over the units. */
  private long unitFlights(SystemModel model) {
    return model.isUpperBound()
        ? 0
        : logic.units().stream()
            .mapToLong(id -> model.unit(id).unit().check().everyFlights())
            .sum();
  }

  private double cached(
      Map<String, Integer> intervals, boolean deferralBound, DoubleSupplier compute) {
    if (cache.size() > MAX_CACHE_ENTRIES) {
      cache.clear();
    }
    CacheKey key =
        new CacheKey(
            relevantTypes.stream().map(type -> intervals.getOrDefault(type, 0)).toList(),
            deferralBound,
            isCycleTooLong(intervals));
    return cache.computeIfAbsent(key, unused -> compute.getAsDouble());
  }

  /** Gives each undecided type the greatest common divisor of its options. */
  private Map<String, Integer> withCommonDivisors(Map<String, Integer> decided) {
    Map<String, Integer> intervals = new HashMap<>(decided);
    checkOptions.forEach(
        (type, flights) ->
            intervals.computeIfAbsent(
                type, unused -> flights.stream().reduce(0, ArithmeticUtils::gcd)));
    return intervals;
  }

  /** What {@link SystemModel#isUpperBound} would say, without building the model. */
  private boolean isCycleTooLong(Map<String, Integer> intervals) {
    return SystemModel.cycleFlights(
            system.units().stream().mapToInt(unit -> unit.flightsBetweenChecks(intervals)))
        > SystemModel.MAX_CYCLE_FLIGHTS;
  }
}
