package io.avirel.calc.markov;

import static java.util.stream.Collectors.toCollection;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A discrete Markov chain of up and down states, which starts in state 0.
 *
 * <p>Its probabilities may be twenty powers of ten apart, and a subtraction would lose the small
 * ones. So it is solved by GTH elimination, which never subtracts: W. K. Grassmann, M. I. Taksar
 * and D. P. Heyman, "Regenerative Analysis and Steady State Distributions for Markov Chains"
 * (1985).
 */
public final class Chain {
  public static final int MAX_STATES = 200;

  private static final int MAX_DOUBLINGS = 60;

  /** The readiness curve ends once it stays within this share of its long-run value. */
  private static final double SETTLED = 1e-4;

  /**
   * A chain's figures, with times in steps. Here ν is the long-run probability that a step leads
   * from an up state to a down one.
   *
   * @param stationary π, the long-run share of each state
   * @param unavailability π(down)
   * @param meanUpSteps π(up)/ν
   * @param meanDownSteps π(down)/ν
   * @param meanCycleSteps 1/ν
   * @param meanStepsToFirstFailure from state 0; 0 if that state is down
   */
  public record Figures(
      List<Double> stationary,
      double unavailability,
      double meanUpSteps,
      double meanDownSteps,
      double meanCycleSteps,
      double meanStepsToFirstFailure) {}

  /** 1 − G(k), the probability of being down after k steps. */
  public record Readiness(double steps, double shortfall) {}

  private final double[][] moves;
  private final Set<Integer> up;

  private Chain(double[][] moves, Set<Integer> up) {
    this.moves = moves;
    this.up = Set.copyOf(up);
  }

  /**
   * A chain of 2 to {@link #MAX_STATES} states.
   *
   * @param transitions the probability of each move in one step, as {@code [from][to]}
   * @param up the states in which the channel works: at least one, and not all
   * @param names gives a state's name for error messages
   * @throws InvalidModelException if the matrix is not square, a row is not probabilities that sum
   *     to 1, {@code up} is out of range, or some state cannot reach another
   */
  public static Chain of(double[][] transitions, Set<Integer> up, IntFunction<String> names) {
    int size = transitions.length;
    Require.size("transitions", Arrays.asList(transitions), 2, MAX_STATES);
    for (int from = 0; from < size; from++) {
      String field = "transitions[" + from + "]";
      if (transitions[from].length != size) {
        throw new InvalidModelException(field, "must hold " + size + " values, one for each state");
      }
      double sum =
          DoubleStream.of(transitions[from])
              .map(chance -> Require.probability(field, chance))
              .sum();
      if (Math.abs(sum - 1) > Require.SUM_TOLERANCE) {
        throw new InvalidModelException(
            field,
            "the probabilities out of state " + names.apply(from) + " must sum to 1, not " + sum);
      }
    }
    Require.size("upStates", up, 1, size - 1);
    up.forEach(state -> Require.between("upStates", state, 0, size - 1));
    cutOff(transitions)
        .ifPresent(
            pair -> {
              throw new InvalidModelException(
                  "transitions",
                  "state "
                      + names.apply(pair.get(0))
                      + " cannot reach state "
                      + names.apply(pair.get(1)));
            });
    return new Chain(copy(transitions), up);
  }

  /** Two states of which the first can never reach the second; empty if there are none. */
  public static Optional<List<Integer>> cutOff(double[][] transitions) {
    return unreached(transitions.length, (from, to) -> transitions[to][from] > 0)
        .map(state -> List.of(state, 0))
        .or(
            () ->
                unreached(transitions.length, (from, to) -> transitions[from][to] > 0)
                    .map(state -> List.of(0, state)));
  }

  /**
   * The long-run figures, and the time to the first failure.
   *
   * @throws InvalidModelException if outages are so rare that a mean time overflows a double
   */
  public Figures figures() {
    Figures figures = unchecked();
    if (!Double.isFinite(figures.meanCycleSteps())
        || !Double.isFinite(figures.meanStepsToFirstFailure())) {
      throw new InvalidModelException(
          "transitions", "an outage is too rare to compute: less than once in 1e308 steps");
    }
    return figures;
  }

  /** Like {@link #figures}, but a time that overflows is returned as infinite or NaN. */
  Figures unchecked() {
    double[] stationary = stationary();
    double available = states().filter(up::contains).mapToDouble(state -> stationary[state]).sum();
    double unavailable = downShare(stationary);
    double flow =
        states()
            .filter(up::contains)
            .mapToDouble(state -> stationary[state] * downShare(moves[state]))
            .sum();

    return new Figures(
        DoubleStream.of(stationary).boxed().toList(),
        unavailable,
        available / flow,
        unavailable / flow,
        1 / flow,
        stepsToFirstFailure());
  }

  /** The readiness curve at 1, 2, 3, 4, 6, 8, 12 … steps, until it reaches its long-run value. */
  public List<Readiness> readiness() {
    double settled = downShare(stationary());
    List<Readiness> curve = new ArrayList<>();
    RealMatrix power = new BlockRealMatrix(moves);
    for (int doubling = 0, calm = 0; doubling < MAX_DOUBLINGS && calm < 2; doubling++) {
      double steps = Math.scalb(1.0, doubling);
      RealMatrix squared = power.multiply(power);
      double shortfall = downShare(power.getRow(0));
      curve.add(new Readiness(steps, shortfall));
      curve.add(new Readiness(3 * steps, downShare(squared.preMultiply(power.getRow(0)))));
      calm = Math.abs(shortfall - settled) <= SETTLED * settled ? calm + 1 : 0;
      // Each row is scaled to sum to 1 again, or its rounding error would double at every squaring.
      power =
          new BlockRealMatrix(
              Stream.of(squared.getData())
                  .map(row -> MathArrays.normalizeArray(row, 1))
                  .toArray(double[][]::new));
    }
    curve.sort(Comparator.comparingDouble(Readiness::steps));
    return curve;
  }

  private double[] stationary() {
    int size = moves.length;
    double[][] reduced = copy(moves);
    double[] leaving = new double[size];
    for (int last = size - 1; last > 0; last--) {
      leaving[last] = StatUtils.sum(reduced[last], 0, last);
      fold(reduced, last, leaving[last]);
    }
    double[] shares = new double[size];
    shares[0] = 1;
    for (int state = 1; state < size; state++) {
      for (int from = 0; from < state; from++) {
        shares[state] += shares[from] * reduced[from][state] / leaving[state];
      }
      MathArrays.scaleInPlace(1 / (1 + shares[state]), shares);
    }
    return shares;
  }

  /**
   * Solves (I − A)t = 1, where A holds the moves among the up states, by the same elimination. All
   * down states count as one that is never left.
   */
  private double stepsToFirstFailure() {
    if (!up.contains(0)) {
      return 0;
    }
    int[] states = states().filter(up::contains).toArray();
    double[][] reduced =
        IntStream.of(states)
            .mapToObj(from -> IntStream.of(states).mapToDouble(to -> moves[from][to]).toArray())
            .toArray(double[][]::new);
    double[] failing = IntStream.of(states).mapToDouble(from -> downShare(moves[from])).toArray();
    double[] steps = DoubleStream.generate(() -> 1).limit(states.length).toArray();
    for (int last = states.length - 1; last > 0; last--) {
      double leaving = failing[last] + StatUtils.sum(reduced[last], 0, last);
      for (int from = 0; from < last; from++) {
        failing[from] += reduced[from][last] * failing[last] / leaving;
        steps[from] += reduced[from][last] * steps[last] / leaving;
      }
      fold(reduced, last, leaving);
    }
    return steps[0] / failing[0];
  }

  /** Replaces every path through state {@code last} by a direct move among the earlier states. */
  private static void fold(double[][] reduced, int last, double leaving) {
    for (int from = 0; from < last; from++) {
      double through = reduced[from][last] / leaving;
      for (int to = 0; through > 0 && to < last; to++) {
        reduced[from][to] += through * reduced[last][to];
      }
    }
  }

  private double downShare(double[] distribution) {
    return states()
        .filter(state -> !up.contains(state))
        .mapToDouble(state -> distribution[state])
        .sum();
  }

  private IntStream states() {
    return IntStream.range(0, moves.length);
  }

  private static Optional<Integer> unreached(int size, BiPredicate<Integer, Integer> leads) {
    Set<Integer> remaining = IntStream.range(1, size).boxed().collect(toCollection(TreeSet::new));
    for (Deque<Integer> open = new ArrayDeque<>(List.of(0)); !open.isEmpty(); ) {
      int from = open.remove();
      remaining.removeIf(to -> leads.test(from, to) && open.add(to));
    }
    return remaining.stream().findFirst();
  }

  private static double[][] copy(double[][] matrix) {
    return Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
  }
}
