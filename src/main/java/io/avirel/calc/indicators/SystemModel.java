package io.avirel.calc.indicators;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import io.avirel.calc.structure.Logic;
import io.avirel.calc.structure.Structure;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The units and conditions of one system, flown in flights of one length. */
public final class SystemModel {
  public static final int MAX_UNITS = 200;
  public static final int MAX_CONDITIONS = 100;
  public static final int MAX_FAILURES = 100;

  /** A longer check cycle is not followed flight by flight; see {@link #isUpperBound}. */
  public static final int MAX_CYCLE_FLIGHTS = 100_000;

  static final double MAX_FLIGHT_HOURS = 10_000;

  private final double flightHours;
  private final Map<String, CheckedUnit> units = new LinkedHashMap<>();
  private final Map<String, Double> conditions;
  private final boolean upperBound;

  private SystemModel(double flightHours, List<Unit> units, Map<String, Double> conditions) {
    this.flightHours = Require.positive("flightHours", flightHours, MAX_FLIGHT_HOURS);
    Require.size("units", units, 0, MAX_UNITS);
    Require.size("conditions", conditions.keySet(), 0, MAX_CONDITIONS);
    Require.uniqueIds("units", units, Unit::id)
        .forEach((id, unit) -> this.units.put(id, new CheckedUnit(unit, flightHours)));
    conditions.forEach(
        (id, chance) -> Require.probability("conditions['" + id + "'].probability", chance));
    this.conditions = Map.copyOf(conditions);
    upperBound = cycleFlights(this.units.keySet()) > MAX_CYCLE_FLIGHTS;
  }

  /**
   * A system flown in flights of T = {@code flightHours}.
   *
   * @param conditions each condition's probability per flight
   * @throws InvalidModelException if T is not above 0 and at most 10,000, a unit's id is used
   *     twice, a probability is outside 0 to 1, or there are too many units or conditions
   */
  public static SystemModel of(
      double flightHours, List<Unit> units, Map<String, Double> conditions) {
    return new SystemModel(flightHours, units, conditions);
  }

  public double flightHours() {
    return flightHours;
  }

  public Map<String, Double> conditions() {
    return conditions;
  }

  public List<CheckedUnit> units() {
    return List.copyOf(units.values());
  }

  public CheckedUnit unit(String id) {
    CheckedUnit unit = units.get(id);
    if (unit == null) {
      throw new InvalidModelException("unit", "there is no unit '" + id + "'");
    }
    return unit;
  }

  /**
   * Whether the results are upper bounds. They are if the check cycle is too long to follow: every
   * unit is then taken in its last flight before a check, where it is likeliest to be failed.
   */
  public boolean isUpperBound() {
    return upperBound;
  }

  /** The share of flight hours flown with some unit deferred. */
  public double deferredShare() {
    return deferralWeight() / (1 + deferralWeight());
  }

  /**
   * Returns the logic, after checking its names.
   *
   * @throws InvalidModelException if it names a unit, mode or condition that the system does not
   *     have
   */
  public Logic validate(Logic logic) {
    for (Logic.Event event : logic.events()) {
      if (event instanceof Logic.ConditionHolds holds) {
        conditionProbability(holds.condition());
      } else if (event instanceof Logic.UnitFailed failed) {
        Unit unit = unit(failed.unit()).unit();
        if (failed.mode() != null && !unit.modes().containsKey(failed.mode())) {
          throw new InvalidModelException(
              "mode", "unit '" + unit.id() + "' has no mode '" + failed.mode() + "'");
        }
      }
    }
    return logic;
  }

  /**
   * The logic's probability across the check cycle. The work is charged to {@code budget}.
   *
   * @throws InvalidModelException if the logic is not {@linkplain #validate valid}
   * @throws io.avirel.calc.TooComplexException if its diagram is too large, or the budget runs out
   */
  public FailureCycle analyse(Logic logic, WorkBudget budget) {
    return new FailureCycle(
        this, structure(logic), upperBound ? 1 : (int) cycleFlights(logic.units()), budget);
  }

  public Structure structure(Logic logic) {
    return Structure.of(validate(logic), id -> List.copyOf(unit(id).unit().modes().keySet()));
  }

  /** The event's probability at the end of the last flight before a check, nothing deferred. */
  public double worstProbability(Logic.Event event) {
    if (event instanceof Logic.UnitFailed failed) {
      CheckedUnit unit = unit(failed.unit());
      return unit.unit().share(failed.mode()) * unit.failedAt(unit.intervalHours());
    }
    return conditionProbability(((Logic.ConditionHolds) event).condition());
  }

  /** Σ r·h, the hours flown with some unit deferred for each hour flown with none. */
  public double deferralWeight() {
    return units.values().stream().mapToDouble(CheckedUnit::deferralWeight).sum();
  }

  double conditionProbability(String id) {
    Double probability = conditions.get(id);
    if (probability == null) {
      throw new InvalidModelException("condition", "there is no condition '" + id + "'");
    }
    return probability;
  }

  /**
   * The least common multiple of the check intervals. If that is above {@link #MAX_CYCLE_FLIGHTS},
   * the result is just some number above it, which avoids overflow.
   */
  public static long cycleFlights(IntStream intervals) {
    return intervals
        .asLongStream()
        .reduce(
            1,
            (flights, interval) ->
                flights > MAX_CYCLE_FLIGHTS ? flights : ArithmeticUtils.lcm(flights, interval));
  }

  private long cycleFlights(Collection<String> ids) {
    return cycleFlights(ids.stream().mapToInt(id -> unit(id).unit().check().everyFlights()));
  }
}
