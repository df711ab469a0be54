package io.avirel.calc.opinion;

import io.avirel.calc.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The verbal level, such as "medium", that best fits the scores of all situations.
 *
 * <p>With n situations, situation j fits term i to the degree μ = [1/(1 + (Uⱼ − i + 1)²)]^(n ·
 * importanceⱼ). This is eq. 6 to 8 of S. V. Rahulin, "Development of the method of classification
 * of functional failures of radio electronic navigation systems based on the theory of fuzzy sets",
 * with eq. 7 restored from its table 6; see docs/methods.md.
 *
 * @param memberships μ, by situation and then by term
 * @param degrees each term's smallest μ
 * @param term the term with the largest degree, counted from 1; the higher one in a tie
 * @param degree that term's degree
 */
public record FuzzyLevel(
    List<List<Double>> memberships, List<Double> degrees, int term, double degree) {
  private static final int MAX_TERMS = 100;

  /** Degrees this close differ only by rounding, and count as a tie. */
  private static final double TIE = 1e-12;

  /** A situation with its score, from 0 to {@code maxScore}. */
  public record Scored(double importance, double score, double maxScore) {
    public Scored {
      Require.probability("importance", importance);
      Require.positive("maxScore", maxScore, 1e9);
      Require.between("score", score, 0, maxScore);
    }

    /** U = (terms − 1)·score/maxScore, the score's place on the scale of terms (eq. 6). */
    public double position(int terms) {
      return (terms - 1) * score / maxScore;
    }
  }

  /**
   * Finds the level. The importances are used as given, whatever their sum.
   *
   * @throws io.avirel.calc.InvalidModelException unless there are 2 to 100 terms and 1 to 15
   *     situations
   */
  public static FuzzyLevel of(int terms, List<Scored> situations) {
    Require.between("terms", terms, 2, MAX_TERMS);
    Require.size("situations", situations, 1, Judgements.MAX_SITUATIONS);
    List<List<Double>> memberships = new ArrayList<>();
    for (Scored situation : situations) {
      double exponent = situations.size() * situation.importance();
      memberships.add(
          IntStream.range(0, terms)
              .mapToObj(
                  term -> Math.pow(1 + Math.pow(situation.position(terms) - term, 2), -exponent))
              .toList());
    }
    List<Double> degrees =
        IntStream.range(0, terms)
            .mapToObj(
                term -> memberships.stream().mapToDouble(row -> row.get(term)).min().orElseThrow())
            .toList();
    double largest = Collections.max(degrees);
    int best =
        IntStream.range(0, terms)
            .filter(term -> degrees.get(term) >= largest - TIE)
            .max()
            .orElseThrow();
    return new FuzzyLevel(List.copyOf(memberships), degrees, best + 1, degrees.get(best));
  }

  /** The degrees as a fuzzy number over the terms 1, 2, 3 … */
  public FuzzyNumber asNumber() {
    return FuzzyNumber.of(
        IntStream.range(0, degrees.size())
            .mapToObj(index -> new FuzzyNumber.Point(index + 1, degrees.get(index)))
            .toList());
  }
}
