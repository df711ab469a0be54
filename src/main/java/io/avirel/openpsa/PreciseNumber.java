package io.avirel.openpsa;

/**
 * A number with what rounding took from it. Models write a probability as 1 − exp(−λt) or 1 − (1 −
 * p)ⁿ, which in plain doubles is 0 when it is small enough.
 *
 * @param corrected whether it comes from a power or an exponential. Only then is the remainder
 *     added back, so plain arithmetic gives the digits that other tools give.
 */
record PreciseNumber(double value, double remainder, boolean corrected) {
  /** Beyond this distance from 1, a double keeps enough digits of the distance. */
  private static final double NEAR_ONE = 1e-3;

  static PreciseNumber of(double value) {
    return new PreciseNumber(value, 0, false);
  }

  static PreciseNumber exp(double exponent) {
    return Math.abs(exponent) < NEAR_ONE
        ? rounded(1, Math.expm1(exponent), true)
        : rounded(Math.exp(exponent), 0, true);
  }

  PreciseNumber pow(PreciseNumber exponent) {
    double logarithm = log();
    return Math.abs(logarithm) < NEAR_ONE || Math.abs(logarithm * exponent.value) < NEAR_ONE
        ? exp(logarithm * exponent.value)
        : rounded(Math.pow(value, exponent.value), 0, true);
  }

  double log() {
    return Math.log(value) + remainder / value;
  }

  PreciseNumber negated() {
    return new PreciseNumber(-value, -remainder, corrected);
  }

  PreciseNumber plus(PreciseNumber other) {
    return rounded(
        value + other.value,
        lostInSum(value, other.value) + remainder + other.remainder,
        corrected || other.corrected);
  }

  PreciseNumber minus(PreciseNumber other) {
    return plus(other.negated());
  }

  PreciseNumber times(PreciseNumber other) {
    double product = value * other.value;
    return rounded(
        product,
        Math.fma(value, other.value, -product)
            + value * other.remainder
            + remainder * (other.value + other.remainder),
        corrected || other.corrected);
  }

  PreciseNumber over(PreciseNumber other) {
    double quotient = value / other.value;
    return rounded(
        quotient,
        (Math.fma(-quotient, other.value, value) + remainder - quotient * other.remainder)
            / other.value,
        corrected || other.corrected);
  }

  private static PreciseNumber rounded(double value, double remainder, boolean corrected) {
    return corrected
        ? new PreciseNumber(value + remainder, lostInSum(value, remainder), true)
        : new PreciseNumber(value, remainder, false);
  }

  private static double lostInSum(double left, double right) {
    double sum = left + right;
    return Math.abs(left) >= Math.abs(right) ? (left - sum) + right : (right - sum) + left;
  }
}
