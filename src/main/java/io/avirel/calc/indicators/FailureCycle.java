package io.avirel.calc.indicators;

import static java.util.stream.Collectors.toSet;

import io.avirel.calc.TooComplexException;
import io.avirel.calc.structure.Element;
import io.avirel.calc.structure.Importance;
import io.avirel.calc.structure.Logic;
import io.avirel.calc.structure.StateDiagram;
import io.avirel.calc.structure.Structure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.stat.StatUtils;

/**
 * F, the exact probability of one failure, in each flight of the check cycle. The cycle ends when
 * all its units' checks fall together again. Not thread-safe.
 *
 * <p>F is computed for each flight and then averaged. Averaging each unit's probability first would
 * be wrong: for two units checked together it gives λ²τ²/4 in place of λ²τ²/3.
 *
 * <p>This model is Avirel's own; see docs/methods.md.
 */
public final class FailureCycle {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
  private static final int[] QUADRATURE_ORDERS = {3, 4, 6, 9, 14, 22, 36, 64, 110, 128};
  private static final double QUADRATURE_TOLERANCE = 1e-10;
  private static final int MAX_LANES = 256;
  private static final int MAX_SCRATCH_VALUES = 1 << 20;

  private final SystemModel system;
  private final Structure structure;
  private final StateDiagram diagram;
  private final int flights;
  private final WorkBudget budget;
  private final List<ElementStates> states;
  private final StateDiagram.Evaluator evaluator;
  private final double[][][] probabilities;
  private final double[] batch;
  private final double outsideWeight;
  private final double totalRate;
  private final double[] atLanding;

  FailureCycle(SystemModel system, Structure structure, int flights, WorkBudget budget) {
    this.system = system;
    this.structure = structure;
    this.flights = flights;
    this.budget = budget;
    diagram = structure.stateDiagram();
    int lanes =
        Math.min(Math.min(flights, MAX_LANES), 1 + MAX_SCRATCH_VALUES / (1 + diagram.branches()));
    List<Element> elements = structure.elements();
    states = elements.stream().map(element -> ElementStates.of(system, element)).toList();
    evaluator = diagram.evaluator(lanes, states.stream().map(ElementStates::deferral).toList());
    probabilities =
        elements.stream()
            .map(element -> new double[element.states()][lanes])
            .toArray(double[][][]::new);
    batch = new double[lanes];

    Set<String> used =
        elements.stream()
            .filter(Element::isUnit)
            .map(element -> ((Logic.UnitFailed) element.faults().get(0)).unit())
            .collect(toSet());
    outsideWeight =
        system.units().stream()
            .filter(unit -> !used.contains(unit.unit().id()))
            .mapToDouble(CheckedUnit::deferralWeight)
            .sum();
    totalRate = used.stream().mapToDouble(id -> system.unit(id).unit().failureRate()).sum();
    atLanding = eachFlightAt(system.flightHours());
  }

  public Structure structure() {
    return structure;
  }

  /** The fewest failed units that cause the failure; empty if nothing can. */
  public OptionalInt smallestCutSet() {
    return diagram.fewestFailedUnits();
  }

  /** F at the end of each flight of the cycle. */
  public double[] byFlight() {
    return atLanding.clone();
  }

  /** The mean over the cycle of F at the end of a flight. */
  public double perFlight() {
    return StatUtils.mean(atLanding);
  }

  public double perFlightHour() {
    return perFlight() / system.flightHours();
  }

  /** The largest F at the end of any flight of the cycle. */
  public double worstFlight() {
    return StatUtils.max(atLanding);
  }

  /**
   * The mean of F over all flight time, by Gauss–Legendre quadrature, with every unit older by
   * {@code extraHours}. With 0 this is U, and with the mission's length θ it is U_θ.
   *
   * @throws TooComplexException if the work budget runs out, or the quadrature does not converge
   */
  public double failedShare(double extraHours) {
    // At high rates F rises steeply after take-off, which one quadrature rule cannot follow. So
    // the later half of the time is split off again and again, until F is smooth in the rest.
    double integral = 0;
    double end = system.flightHours();
    for (; totalRate * end > 2; end /= 2) {
      integral += integrate(extraHours + end / 2, end / 2);
    }
    return Math.min(1, (integral + integrate(extraHours, end)) / system.flightHours());
  }

  /** Each fault's own probability at the end of the worst flight, with nothing deferred. */
  public Map<Logic.Event, Double> atWorstFlight() {
    int flight = DoubleStream.of(atLanding).boxed().toList().indexOf(worstFlight());
    Map<Logic.Event, Double> byFault = new HashMap<>();
    for (int element = 0; element < states.size(); element++) {
      states.get(element).fill(flight, system.flightHours(), probabilities[element]);
      List<Logic.Event> faults = structure.elements().get(element).faults();
      for (int fault = 0; fault < faults.size(); fault++) {
        byFault.put(faults.get(fault), probabilities[element][fault + 1][0]);
      }
    }
    return byFault;
  }

  /**
   * How {@link #perFlight} changes if one element never fails, or is always failed. The share of
   * the time that each unit is deferred stays as it is.
   */
  public Importance importance(Element element) {
    return Importance.of(perFlight(), perFlightWith(element, false), perFlightWith(element, true));
  }

  private double perFlightWith(Element element, boolean failed) {
    int place = structure.elements().indexOf(element);
    List<ElementStates> changed = new ArrayList<>(states);
    changed.set(place, ElementStates.fixed(system, element, failed));
    return StatUtils.mean(
        eachFlightAt(
            system.flightHours(),
            changed,
            diagram.evaluator(
                batch.length, changed.stream().map(ElementStates::deferral).toList())));
  }

  /** Integrates the cycle's mean of F with ever more points, until two estimates agree. */
  private double integrate(double from, double width) {
    double previous = Double.NaN;
    for (int order : QUADRATURE_ORDERS) {
      GaussIntegrator rule = RULES.legendre(order, 0, width);
      double estimate = rule.integrate(hours -> StatUtils.mean(eachFlightAt(from + hours)));
      if (Math.abs(estimate - previous) <= QUADRATURE_TOLERANCE * estimate + Double.MIN_NORMAL) {
        return estimate;
      }
      previous = estimate;
    }
    throw new TooComplexException("failures", "the mean over a flight does not converge");
  }

  private double[] eachFlightAt(double hours) {
    return eachFlightAt(hours, states, evaluator);
  }

  /** F = (F₀ + Σ rᵢhᵢFᵢ) / (1 + Σ rᵢhᵢ) in each flight, {@code hours} after its take-off. */
  private double[] eachFlightAt(
      double hours, List<ElementStates> states, StateDiagram.Evaluator evaluator) {
    budget.charge((long) flights * (diagram.branches() + 2L * states.size()));
    double total = 1 + system.deferralWeight();
    double[] result = new double[flights];
    for (int first = 0; first < flights; first += batch.length) {
      for (int element = 0; element < probabilities.length; element++) {
        states.get(element).fill(first, hours, probabilities[element]);
      }
      evaluator.evaluate(probabilities, outsideWeight, batch);
      for (int lane = 0; lane < Math.min(batch.length, flights - first); lane++) {
        result[first + lane] = Math.min(1, batch[lane] / total);
      }
    }
    return result;
  }
}
