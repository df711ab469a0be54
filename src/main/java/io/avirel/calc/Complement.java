package io.avirel.calc;

import java.math.BigDecimal;

/** One minus a probability that a user typed, without the error of its binary form. */
public final class Complement {
  private Complement() {}

  /**
   * 1 − {@code typed}, subtracted in decimal so that 0.999999999 leaves exactly 1e-9.
   *
   * @throws NumberFormatException if {@code typed} is NaN or infinite
   */
  public static double of(double typed) {
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(typed)).doubleValue();
  }
}
