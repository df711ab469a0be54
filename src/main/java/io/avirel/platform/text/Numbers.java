package io.avirel.platform.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers so that rounding never changes what they say. */
public final class Numbers {
  private static final MathContext THREE_DIGITS = new MathContext(3);
  private static final MathContext FOUR_DIGITS = new MathContext(4);
  private static final MathContext SHOWN_DIGITS = new MathContext(7);
  private static final int TYPED_DIGITS = 12;
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numbers() {}

  /** Three digits and a power of ten, as in 1.20 × 10⁻⁵. */
  public static String scientific(double value) {
    return scientific(value, THREE_DIGITS);
  }

  /** A value above {@code limit}, with as many digits as it takes to show that. */
  public static String scientificAbove(double value, double limit) {
    MathContext digits = THREE_DIGITS;
    while (value > limit && BigDecimal.valueOf(value).round(digits).doubleValue() <= limit) {
      digits = new MathContext(digits.getPrecision() + 1);
    }
    return scientific(value, digits);
  }

  private static String scientific(double value, MathContext shown) {
    if (value == 0) {
      return "0";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(shown);
    int exponent = rounded.precision() - rounded.scale() - 1;
    String digits =
        local(
            rounded
                .movePointLeft(exponent)
                .setScale(shown.getPrecision() - 1, RoundingMode.HALF_UP)
                .toPlainString());
    return exponent == 0 ? digits : digits + "\u00a0×\u00a0" + powerOfTen(exponent);
  }

  public static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
    Integer.toString(Math.abs(exponent))
        .chars()
        .forEach(digit -> text.append(SUPERSCRIPT_DIGITS.charAt(digit - '0')));
    return text.toString();
  }

  /** A limit or another round figure: 10⁻⁵ rather than 1.00 × 10⁻⁵. */
  public static String limit(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    return exact.unscaledValue().equals(BigInteger.ONE)
        ? powerOfTen(-exact.scale())
        : scientific(value);
  }

  /** A figure of any size, to four digits or to the unit. */
  public static String general(double value) {
    double size = Math.abs(value);
    if (value == Double.POSITIVE_INFINITY) {
      return "∞";
    }
    if (size != 0 && (size < 1e-3 || size >= 1e12)) {
      return scientific(value);
    }
    return size >= 1_000 ? whole(value) : plain(BigDecimal.valueOf(value).round(FOUR_DIGITS));
  }

  public static String whole(double value) {
    return String.format(Language.current().locale(), "%,.0f", value);
  }

  /** A degree or a weight, to three decimals. */
  public static String fixed(double value) {
    return String.format(Language.current().locale(), "%.3f", value);
  }

  public static String money(double value) {
    return value != 0 && Math.abs(value) < 100
        ? String.format(Language.current().locale(), "%.2f", value)
        : whole(value);
  }

  /** A share as a percentage; 0% and 100% only when it is exactly that. */
  public static String percent(double share) {
    if (share > 0.9995 && share < 1) {
      return local(">99.9%");
    }
    return share > 0 && share < 1e-4
        ? local("<0.01%")
        : plain(BigDecimal.valueOf(100 * share).round(THREE_DIGITS)) + "%";
  }

  /** 1 − {@code shortfall}, with as many nines as it has and three digits after them. */
  public static String nearOne(double shortfall) {
    if (shortfall > 0 && shortfall < 1e-10) {
      return "1\u00a0−\u00a0" + scientific(shortfall);
    }
    return plain(BigDecimal.ONE.subtract(BigDecimal.valueOf(shortfall).round(THREE_DIGITS)));
  }

  /** A margin, rounded down so that one short of its limit never reads as 1. */
  public static String margin(double ratio) {
    if (Double.isInfinite(ratio)) {
      return "∞";
    }
    return general(
        BigDecimal.valueOf(ratio).round(new MathContext(3, RoundingMode.FLOOR)).doubleValue());
  }

  /** The N of "once in N", rounded down to two digits so that it never flatters. */
  public static String oneIn(double probability) {
    double count = 1 / probability;
    return general(
        Double.isFinite(count)
            ? BigDecimal.valueOf(count).round(new MathContext(2, RoundingMode.FLOOR)).doubleValue()
            : count);
  }

  /** An entered value for reading: as typed, unless it has more digits than anybody types. */
  public static String entered(double value) {
    return local(
        editable(
            BigDecimal.valueOf(value).precision() <= TYPED_DIGITS
                ? value
                : BigDecimal.valueOf(value).round(SHOWN_DIGITS).doubleValue()));
  }

  /** The shortest text that {@link TypedNumber} reads back as exactly this value. */
  public static String editable(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    if (value == 0 || Math.abs(value) >= 1e-3) {
      return exact.toPlainString();
    }
    int exponent = exact.precision() - exact.scale() - 1;
    return exact.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** Digits with a point, as the reader's language writes them. */
  public static String local(String digits) {
    return Language.current().writesDecimalComma() ? digits.replace('.', ',') : digits;
  }

  private static String plain(BigDecimal value) {
    return local(value.stripTrailingZeros().toPlainString());
  }

  /**
   * A count, or a probability, that was written for a reader of any language, as this reader's is.
   * Other text stays as it is.
   */
  public static String forReader(String written) {
    if (written.matches("[1-9]\\d{0,2}([,\\h]\\d{3})+")) {
      return whole(Double.parseDouble(written.replaceAll("\\D", "")));
    }
    return written.matches("0[.,]\\d+|\\d[.,]\\d+\\h×\\h10.+")
        ? local(written.replace(',', '.'))
        : written;
  }
}
