package io.avirel.calc.opinion;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * One expert's answers: for each pair of situations, how many times the first outweighs the second.
 */
public final class Judgements {
  public static final int MAX_SITUATIONS = 15;
  public static final double STRONGEST = 9;

  /** Just under 1/9, so that 1/9 is accepted when it is typed as 0.111. */
  public static final double WEAKEST = 0.111;

  /** An answer, and the value that the expert's other answers imply in its place. */
  public record Conflict(Pair pair, double given, double fitting) {
    double size() {
      return Math.abs(Math.log(given / fitting));
    }
  }

  private final int size;
  private final Map<Pair, Double> answered;

  private Judgements(int size, Map<Pair, Double> answered) {
    this.size = size;
    this.answered = answered;
  }

  /**
   * Reads the matrix's upper triangle row by row; null is a pair that was skipped.
   *
   * @throws InvalidModelException unless there are n(n − 1)/2 entries for 2 to 15 situations, and
   *     each answer is from 1/9 to 9
   */
  public static Judgements of(List<@Nullable Double> triangle) {
    int size = (int) Math.round((1 + Math.sqrt(1 + 8.0 * triangle.size())) / 2);
    if (size < 2 || size > MAX_SITUATIONS || size * (size - 1) / 2 != triangle.size()) {
      throw new InvalidModelException(
          "judgements",
          "must hold n(n − 1)/2 values for 2 to "
              + MAX_SITUATIONS
              + " situations, not "
              + triangle.size());
    }
    List<Pair> pairs = Pair.all(size);
    Map<Pair, Double> answered = new LinkedHashMap<>();
    for (int index = 0; index < pairs.size(); index++) {
      Double value = triangle.get(index);
      if (value != null) {
        answered.put(
            pairs.get(index),
            Require.between("judgements[" + index + "]", value, WEAKEST, STRONGEST));
      }
    }
    return new Judgements(size, answered);
  }

  public int size() {
    return size;
  }

  /** The pair's value; empty if it was skipped. */
  public Optional<Double> answer(Pair pair) {
    return Optional.ofNullable(answered.get(pair));
  }

  /** The situations outside the largest group that the answered pairs connect. */
  public List<Integer> unconnected() {
    int[] group = IntStream.range(0, size).toArray();
    for (Pair pair : answered.keySet()) {
      int joining = group[pair.second()];
      int joined = group[pair.first()];
      Arrays.setAll(group, index -> group[index] == joining ? joined : group[index]);
    }
    int largest =
        IntStream.of(group)
            .boxed()
            .max(
                Comparator.comparingLong(
                    label -> IntStream.of(group).filter(other -> other == label).count()))
            .orElseThrow();
    return IntStream.range(0, size).filter(index -> group[index] != largest).boxed().toList();
  }

  /**
   * The whole matrix. A skipped pair is filled with wᵢ/wⱼ, where the weights minimise Σ (ln aᵢⱼ −
   * ln wᵢ + ln wⱼ)² over the answered pairs.
   *
   * <p>This is logarithmic least squares: G. Crawford and C. Williams, "A Note on the Analysis of
   * Subjective Judgment Matrices" (1985), and for incomplete matrices S. Bozóki, J. Fülöp and L.
   * Rónyai, "On Optimal Completion of Incomplete Pairwise Comparison Matrices" (2010).
   *
   * @throws InvalidModelException if the answered pairs do not connect all situations
   */
  public Comparison completed() {
    List<Integer> apart = unconnected();
    if (!apart.isEmpty()) {
      throw new InvalidModelException(
          "judgements",
          "no answered pair connects situation " + (apart.get(0) + 1) + " with the rest");
    }
    double[] fitted = fitLogarithms();
    return Comparison.ofLogarithms(
        size,
        pair -> answer(pair).map(Math::log).orElse(fitted[pair.first()] - fitted[pair.second()]));
  }

  /**
   * The answers that lie furthest, as a ratio, from what the expert's other answers imply; the
   * furthest first. This check is Avirel's own; see docs/methods.md.
   */
  public List<Conflict> conflicts(int most) {
    List<Conflict> conflicts = new ArrayList<>();
    answered.forEach(
        (pair, given) -> {
          Map<Pair, Double> others = new LinkedHashMap<>(answered);
          others.remove(pair);
          Judgements rest = new Judgements(size, others);
          if (rest.unconnected().isEmpty()) {
            double fitting = rest.completed().value(pair);
            conflicts.add(
                new Conflict(pair, given, Math.max(1 / STRONGEST, Math.min(STRONGEST, fitting))));
          }
        });
    return conflicts.stream()
        .sorted(Comparator.comparingDouble(Conflict::size).reversed())
        .limit(most)
        .toList();
  }

  /**
   * Solves the least-squares equations for each ln w. They fix only the differences, so 1 is added
   * to the first diagonal entry, which sets the first ln w to 0.
   */
  private double[] fitLogarithms() {
    RealMatrix laplacian = new Array2DRowRealMatrix(size, size);
    RealVector sums = new ArrayRealVector(size);
    laplacian.addToEntry(0, 0, 1);
    answered.forEach(
        (pair, value) -> {
          laplacian.addToEntry(pair.first(), pair.first(), 1);
          laplacian.addToEntry(pair.second(), pair.second(), 1);
          laplacian.addToEntry(pair.first(), pair.second(), -1);
          laplacian.addToEntry(pair.second(), pair.first(), -1);
          sums.addToEntry(pair.first(), Math.log(value));
          sums.addToEntry(pair.second(), -Math.log(value));
        });
    return new LUDecomposition(laplacian).getSolver().solve(sums).toArray();
  }

  /** How many pairs were judged. */
  public int judged() {
    return answered.size();
  }

  /**
   * The consistency ratio of the answers that were given; empty if none of them could contradict
   * another.
   *
   * <p>Filled-in pairs fit perfectly, so the whole matrix's ratio falls with every skip. It is
   * scaled back by the share of the (n − 1)(n − 2)/2 cross-checks that were made. This correction
   * is Avirel's own; see docs/methods.md.
   *
   * @throws InvalidModelException if the answered pairs do not connect all situations
   */
  public Optional<Double> testedConsistency() {
    double whole = completed().consistencyRatio();
    int crossChecks = answered.size() - (size - 1);
    return crossChecks == 0
        ? Optional.empty()
        : Optional.of(whole * (size - 1) * (size - 2) / 2 / crossChecks);
  }
}
