package io.avirel.assessment.findings;

import static java.util.stream.Collectors.groupingBy;

import io.avirel.calc.TooComplexException;
import io.avirel.calc.indicators.CommonCauseGroup;
import io.avirel.calc.indicators.FailureWeaknesses;
import io.avirel.calc.indicators.SystemModel;
import io.avirel.calc.indicators.WorkBudget;
import io.avirel.calc.structure.Logic;
import io.avirel.systems.logic.LogicElements;
import io.avirel.systems.logic.UnitWithType;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Units of one type that back each other up in a failure, but have no common cause. */
final class UnjoinedUnits {
  private static final double RELATIVE_ACCURACY = 1e-8;
  private static final int MAX_EVALUATIONS = 200;

  private UnjoinedUnits() {}

  /** One list for each type whose units share a minimal cut set but no cause. */
  static Collection<List<UnitWithType>> in(
      Logic logic, LogicElements elements, FailureWeaknesses weaknesses) {
    List<UnitWithType> units = logic.units().stream().map(elements::unit).toList();
    if (units.stream().map(unit -> unit.unit().lruTypeId()).distinct().count() == units.size()) {
      return List.of();
    }
    BiPredicate<String, String> together = weaknesses.together();
    BiPredicate<UnitWithType, UnitWithType> unjoined =
        (one, other) ->
            one.id() != other.id()
                && one.unit().lruTypeId().equals(other.unit().lruTypeId())
                && together.test(one.key(), other.key())
                && !elements.shareACauseIn(logic, one, other);
    return units.stream()
        .filter(one -> units.stream().anyMatch(other -> unjoined.test(one, other)))
        .collect(
            groupingBy(unit -> unit.unit().lruTypeId(), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /**
   * The share at which a cause common to the units would bring the failure to its limit.
   *
   * @return 0 if it is there already, infinity if no share does, and empty if that takes too much
   *     work
   */
  static OptionalDouble shareAtLimit(
      List<UnitWithType> units, Logic logic, SystemModel model, double limit) {
    WorkBudget budget = new WorkBudget();
    List<String> keys = units.stream().map(UnitWithType::key).toList();
    UnivariateFunction excess =
        share ->
            model
                        .with(new CommonCauseGroup("supposed", keys, share, null))
                        .analyse(logic, budget)
                        .perFlightHour()
                    / limit
                - 1;
    try {
      if (excess.value(0) >= 0) {
        return OptionalDouble.of(0);
      } else if (excess.value(1) < 0) {
        return OptionalDouble.of(Double.POSITIVE_INFINITY);
      }
      return OptionalDouble.of(
          new BrentSolver(RELATIVE_ACCURACY, Double.MIN_NORMAL, 0)
              .solve(MAX_EVALUATIONS, excess, 0, 1));
    } catch (TooComplexException tooMuchWork) {
      return OptionalDouble.empty();
    }
  }
}
