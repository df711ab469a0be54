package io.avirel.calc.markov;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A {@link Chain} as a user describes it: named states and a list of moves, some of which are
 * restorations. It starts in the first state.
 */
public record Channel(List<String> states, Set<Integer> up, List<Move> moves) {
  /** Enough to narrow the range of factors, 1e-6 to 1e6, to about twelve digits. */
  private static final int BISECTIONS = 45;

  private static final double WIDEST_FACTOR = 1e6;

  /** {@code probability} is for one step. */
  public record Move(int from, int to, double probability, boolean restores) {}

  /**
   * Subsystems in parallel, which are restored one at a time. In state k, k of them are failed, and
   * the channel is down when all are.
   *
   * <p>From state k one more fails with probability (k + 1)·eₖ₊₁/eₖ, where eₖ is the sum of all
   * products of k of the failure probabilities. For n like subsystems that is (n − k)·q. For unlike
   * ones it gives each state its exact long-run share; this extension is Avirel's own, see
   * docs/analyses.md.
   *
   * @param failures each subsystem's probability of failing in a step; above 0
   * @param restoration the probability that one is restored in a step
   */
  public static Channel parallel(
      List<Double> failures, double restoration, IntFunction<String> names) {
    int count = failures.size();
    double typical =
        StatUtils.geometricMean(failures.stream().mapToDouble(chance -> chance).toArray());
    double[] sums = {1};
    for (double chance : failures) {
      sums = MathArrays.convolve(sums, new double[] {1, chance / typical});
    }
    List<Move> moves = new ArrayList<>();
    for (int failed = 0; failed < count; failed++) {
      moves.add(
          new Move(
              failed, failed + 1, (failed + 1) * typical * sums[failed + 1] / sums[failed], false));
      moves.add(new Move(failed + 1, failed, restoration, true));
    }
    return new Channel(
        IntStream.rangeClosed(0, count).mapToObj(names).toList(),
        IntStream.range(0, count).boxed().collect(toSet()),
        moves);
  }

  /**
   * The chain of these moves.
   *
   * @throws io.avirel.calc.InvalidModelException as {@link Chain#of} does
   */
  public Chain chain() {
    return Chain.of(matrix(), up, states::get);
  }

  /** The probability of leaving a state in one step. */
  public double leaving(int state) {
    return moves.stream().filter(move -> move.from() == state).mapToDouble(Move::probability).sum();
  }

  /** Two states of which the first can never reach the second; empty if there are none. */
  public Optional<List<Integer>> cutOff() {
    return Chain.cutOff(matrix());
  }

  /**
   * The largest factor by which all restoration times may be multiplied while the unavailability
   * and the mean outage stay within their limits. It is found by bisection, which assumes that
   * faster restoration never makes them worse.
   *
   * @return empty if even a factor of 1e-6 misses a limit; infinite if even 1e6 meets both
   */
  public OptionalDouble slowestRestoration(double mostUnavailability, double mostOutageSteps) {
    DoublePredicate good =
        slowdown -> {
          // Faster restoration could push a probability above 1, so the step is shortened instead.
          // That changes no long-run share, and the outage is converted back to whole steps below.
          double stepShare = Math.min(1, slowdown);
          Channel stretched =
              new Channel(
                  states,
                  up,
                  moves.stream()
                      .map(
                          move ->
                              new Move(
                                  move.from(),
                                  move.to(),
                                  move.probability() * stepShare / (move.restores() ? slowdown : 1),
                                  move.restores()))
                      .toList());
          Chain.Figures figures = stretched.chain().unchecked();
          return figures.unavailability() <= mostUnavailability
              && !(figures.meanDownSteps() * stepShare > mostOutageSteps);
        };
    double fast = 1 / WIDEST_FACTOR;
    double slow = WIDEST_FACTOR;
    if (good.test(slow)) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    boolean found = false;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(fast * slow);
      if (good.test(middle)) {
        fast = middle;
        found = true;
      } else {
        slow = middle;
      }
    }
    return found ? OptionalDouble.of(fast) : OptionalDouble.empty();
  }

  private double[][] matrix() {
    double[][] matrix = new double[states.size()][states.size()];
    moves.forEach(move -> matrix[move.from()][move.to()] += move.probability());
    for (int state = 0; state < matrix.length; state++) {
      matrix[state][state] = Math.max(0, 1 - StatUtils.sum(matrix[state]));
    }
    return matrix;
  }
}
