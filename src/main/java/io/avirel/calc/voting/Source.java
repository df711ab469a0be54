package io.avirel.calc.voting;

import io.avirel.calc.InvalidModelException;
import io.avirel.calc.Require;
import java.math.BigDecimal;

/**
 * A source of reports. A broken one is silent.
 *
 * @param working p, the probability that it works
 * @param correct a, the probability that it reports correctly if it works
 * @param falseAlarm b, the probability that it reports falsely if it works; a + b is at most 1
 */
public record Source(double working, double correct, double falseAlarm) {
  public Source {
    Require.probability("working", working);
    Require.probability("correct", correct);
    Require.probability("falseAlarm", falseAlarm);
    if (correct + falseAlarm > 1 + Require.SUM_TOLERANCE) {
      throw new InvalidModelException(
          "falseAlarm", "and correct must sum to at most 1, not " + (correct + falseAlarm));
    }
  }

  /**
   * 1 − p(a + b), the probability of no report. It is computed in decimal, because the binary
   * rounding of the inputs would swamp a small result.
   */
  double silent() {
    BigDecimal reports =
        BigDecimal.valueOf(correct).add(BigDecimal.valueOf(falseAlarm)).min(BigDecimal.ONE);
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(working).multiply(reports)).doubleValue();
  }
}
