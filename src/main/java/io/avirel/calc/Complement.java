package io.avirel.calc;

import java.math.BigDecimal;

/** One minus a typed figure. */
public final class Complement {
  private Complement() {}

  /** Taken in decimal, so that 0.999999999 leaves exactly 1e-9. */
  public static double of(double typed) {
    return BigDecimal.ONE.subtract(BigDecimal.valueOf(typed)).doubleValue();
  }
}
