package io.avirel.calc.opinion;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Experts who have compared the same situations. */
public record Panel(List<Expert> experts) {
  public static final int MAX_EXPERTS = 300;

  /** {@code weight} is relative to the other experts'. */
  public record Expert(Judgements judgements, Comparison comparison, double weight) {
    /**
     * An expert, with any skipped pairs filled in.
     *
     * @throws InvalidModelException if the answers do not connect all situations, or the weight is
     *     outside 1e-9 to 1e9
     */
    public static Expert of(Judgements judgements, double weight) {
      return new Expert(
          judgements, judgements.completed(), Require.between("weight", weight, 1e-9, 1e9));
    }
  }

  /** The range of the answers to one pair, and the standard deviation of their logarithms. */
  public record Disagreement(Pair pair, double lowest, double highest, double deviation) {}

  public Panel {
    experts = List.copyOf(experts);
    Require.size("experts", experts, 1, MAX_EXPERTS);
    if (experts.stream().map(expert -> expert.judgements().size()).distinct().count() > 1) {
      throw new InvalidModelException("experts", "all must compare the same number of situations");
    }
  }

  /**
   * The weighted geometric mean of the experts' matrices, which keeps aⱼᵢ = 1/aᵢⱼ. See J. Aczél and
   * T. L. Saaty, "Procedures for Synthesizing Ratio Judgements" (1983).
   */
  public Comparison group() {
    return Comparison.ofLogarithms(
        size(), pair -> mean(expert -> expert.comparison().logarithm(pair)));
  }

  /**
   * S* = (e^(−B) − c)/(1 − c), from 0 for opposed experts to 1 for unanimous ones; null for a
   * single expert. B is the entropy of the experts' mean weights less the mean of their entropies.
   * The constant c = e^H/n is e^(−B) for fully opposed experts, where H is the entropy of (9, 1, …,
   * 1)/(n + 8).
   *
   * <p>From K. D. Goepel, "Implementing the Analytic Hierarchy Process as a Standard Method for
   * Multi-Criteria Decision Making in Corporate Enterprises" (2013).
   */
  public @Nullable Double consensus() {
    if (experts.size() == 1) {
      return null;
    }
    int size = size();
    List<Double> meanWeights =
        IntStream.range(0, size)
            .mapToObj(situation -> mean(expert -> expert.comparison().weights().get(situation)))
            .toList();
    double between = entropy(meanWeights) - mean(expert -> entropy(expert.comparison().weights()));
    List<Double> mostDecided =
        IntStream.range(0, size)
            .mapToObj(situation -> (situation == 0 ? Judgements.STRONGEST : 1) / (size + 8))
            .toList();
    double least = Math.exp(entropy(mostDecided)) / size;
    return Math.max(0, Math.min(1, (Math.exp(-between) - least) / (1 - least)));
  }

  /**
   * How often two experts who both favour one situation of a pair favour different ones, from 0 to
   * 1. {@link #consensus} stays high when mild preferences are exactly opposed; this does not.
   */
  public double opposition() {
    double opposed = 0;
    double meetings = 0;
    for (Pair pair : Pair.all(size())) {
      List<Double> given =
          experts.stream().flatMap(expert -> expert.judgements().answer(pair).stream()).toList();
      long forFirst = given.stream().filter(value -> value > 1).count();
      long forSecond = given.stream().filter(value -> value < 1).count();
      opposed += forFirst * forSecond;
      meetings += (forFirst + forSecond) * (forFirst + forSecond - 1) / 2.0;
    }
    return meetings == 0 ? 0 : opposed / meetings;
  }

  /** The pairs on which the experts differ most, the widest first. Filled-in pairs do not count. */
  public List<Disagreement> disagreements(int most) {
    List<Disagreement> found = new ArrayList<>();
    for (Pair pair : Pair.all(size())) {
      double[] given =
          experts.stream()
              .flatMap(expert -> expert.judgements().answer(pair).stream())
              .mapToDouble(value -> value)
              .toArray();
      if (StatUtils.min(given) < StatUtils.max(given)) {
        double variance =
            StatUtils.populationVariance(DoubleStream.of(given).map(Math::log).toArray());
        found.add(
            new Disagreement(
                pair, StatUtils.min(given), StatUtils.max(given), Math.sqrt(variance)));
      }
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(Disagreement::deviation).reversed())
        .limit(most)
        .toList();
  }

  private int size() {
    return experts.get(0).judgements().size();
  }

  private double mean(ToDoubleFunction<Expert> value) {
    double sum = 0;
    double weights = 0;
    for (Expert expert : experts) {
      sum += expert.weight() * value.applyAsDouble(expert);
      weights += expert.weight();
    }
    return sum / weights;
  }

  private static double entropy(List<Double> shares) {
    return -shares.stream().mapToDouble(share -> share * Math.log(share)).sum();
  }
}
