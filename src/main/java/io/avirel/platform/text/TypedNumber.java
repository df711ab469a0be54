package io.avirel.platform.text;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a number as people type it: 1e-5, 0,00001, 0.00001, 12 000 or 12,000.5. */
public final class TypedNumber {
  private static final int MAX_LENGTH = 40;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern THOUSAND_OR_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED_BY_COMMA =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern GROUPED_BY_POINT =
      Pattern.compile("[-+]?[1-9]\\d{0,2}((\\.\\d{3})+,\\d+|(\\.\\d{3}){2,})");
  private static final Pattern GROUPED_BY_SPACE =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\h\\d{3})+([.,]\\d+)?");

  private static final Pattern CLOCK =
      Pattern.compile("([1-9]\\d{0,2}(?:[ ,.]\\d{3})+|\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?");

  private TypedNumber() {}

  /** The hours in a text such as 231:30; empty if it has another form. */
  public static OptionalDouble clockHours(String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        Double.parseDouble(clock.group(1).replaceAll("\\D", ""))
            + Integer.parseInt(clock.group(2)) / 60.0
            + Integer.parseInt(requireNonNullElse(clock.group(3), "0")) / 3_600.0);
  }

  /**
   * The number that {@code typed} spells.
   *
   * @throws NumberFormatException with a message for the user, also for 1,000, which in English may
   *     be either one or a thousand
   */
  public static BigDecimal parse(String typed) {
    String text = settled(typed.strip().replace('−', '-'));
    if (text.length() > MAX_LENGTH) {
      throw new NumberFormatException(Text.of("invalid_number"));
    }
    if (THOUSAND_OR_DECIMAL.matcher(text).matches()) {
      throw new NumberFormatException(
          Text.of("invalid_ambiguousNumber", text, text.replace(",", ""), text.replace(',', '.')));
    }
    if (GROUPED_BY_COMMA.matcher(text).matches()) {
      text = text.replace(",", "");
    } else if (GROUPED_BY_POINT.matcher(text).matches()) {
      text = text.replace(".", "");
    } else if (GROUPED_BY_SPACE.matcher(text).matches()) {
      text = text.replaceAll("\\h", "");
    }
    if (!PLAIN.matcher(text).matches()) {
      throw new NumberFormatException(
          Text.of(text.endsWith("%") ? "invalid_percent" : "invalid_number"));
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  /** 1,125 with a point, where the user's language leaves no doubt; any other text as it is. */
  public static String settled(String typed) {
    return Language.current().writesDecimalComma() && THOUSAND_OR_DECIMAL.matcher(typed).matches()
        ? typed.replace(',', '.')
        : typed;
  }

  /** Hours that were evidently read from 231:20 in that form again, and others as a number. */
  public static String asTypedHours(double hours) {
    String number = Numbers.local(Numbers.editable(hours));
    long minutes = Math.round(60 * hours);
    String clock = String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    return clock.length() < number.length() && clockHours(clock).equals(OptionalDouble.of(hours))
        ? clock
        : number;
  }
}
