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
 * A chain as named states and a list of moves, some of which are restorations. The first state is
 * the start.
 */
public record Channel(List<String> states, Set<Integer> up, List<Move> moves) {
  private static final int BISECTIONS = 45;
  private static final double WIDEST_FACTOR = 1e6;

  /** {@code probability} is for one step. */
  public record Move(int from, int to, double probability, boolean restores) {}

  /**
   * Subsystems in parallel, restored one at a time; state k has k of them failed. With eₖ the k-th
   * elementary symmetric sum of the rates, it fails on at (k + 1)·eₖ₊₁/eₖ. That is (n − k)λ for
   * like subsystems, and for unlike ones gives the exact long-run share of each state.
   *
   * @param failures each subsystem's probability of failing in a step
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

  public Chain chain() {
    return Chain.of(matrix(), up, states::get);
  }

  /** The probability of leaving a state in one step. */
  public double leaving(int state) {
    return moves.stream().filter(move -> move.from() == state).mapToDouble(Move::probability).sum();
  }

  public Optional<List<Integer>> cutOff() {
    return Chain.cutOff(matrix());
  }

  /**
   * The largest factor by which all restorations may be slowed while the figures stay good enough,
   * which they must do for all smaller factors. Empty if a millionth of the time is still too long,
   * and infinite if a million times is not.
   */
  public OptionalDouble slowestRestoration(double mostUnavailability, double mostOutageSteps) {
    DoublePredicate good =
        slowdown -> {
          // Shorter steps leave room for faster restoration, and change no long-run figure.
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
