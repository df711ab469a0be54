package io.avirel.calc.opinion;

import io.avirel.calc.Require;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A connected subset of the pairs, in which each situation is compared about three times: with its
 * two neighbours on a ring, and with the one across it. The other pairs are filled in by {@link
 * Judgements#completed}.
 */
public final class ShortDesign {
  private ShortDesign() {}

  /**
   * The pairs to ask; all of them for up to four situations.
   *
   * @throws io.avirel.calc.InvalidModelException unless there are 2 to 15 situations
   */
  public static List<Pair> pairs(int situations) {
    Require.between("situations", situations, 2, Judgements.MAX_SITUATIONS);
    return Pair.all(situations).stream().filter(pair -> isAsked(pair, situations)).toList();
  }

  /**
   * How many times larger the standard error of a ratio of two weights is than with all pairs, on
   * average, if each answer errs alike and independently.
   *
   * <p>A fitted logarithm's variance is the effective resistance between its two situations, with
   * each asked pair as one ohm. Its mean is 2/(n − 1) times the sum of 1/λ over the Laplacian's
   * eigenvalues above 0, and 2/n with all pairs.
   */
  public static double errorFactor(int situations) {
    RealMatrix laplacian = new Array2DRowRealMatrix(situations, situations);
    for (Pair pair : pairs(situations)) {
      laplacian.addToEntry(pair.first(), pair.first(), 1);
      laplacian.addToEntry(pair.second(), pair.second(), 1);
      laplacian.addToEntry(pair.first(), pair.second(), -1);
      laplacian.addToEntry(pair.second(), pair.first(), -1);
    }
    double inverses =
        DoubleStream.of(new EigenDecomposition(laplacian).getRealEigenvalues())
            .sorted()
            .skip(1)
            .map(value -> 1 / value)
            .sum();
    return Math.sqrt(inverses * situations / (situations - 1));
  }

  private static boolean isAsked(Pair pair, int situations) {
    int distance = pair.second() - pair.first();
    return distance == 1 || distance == situations - 1 || distance == situations / 2;
  }
}
