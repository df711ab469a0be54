package io.avirel.analyses;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.avirel.text.Numbers;
import io.avirel.text.Text;
import org.jspecify.annotations.Nullable;

/** A number with the way to write it, or a text. With neither it is missing. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Value(Style style, @Nullable Double number, @Nullable String text) {
  static final Value MISSING = new Value(Style.PLAIN, null, null);

  private static final double HOURS_IN_YEAR = 8_766;

  /** A shortfall is shown as one minus its number, and a key as its text. */
  public enum Style {
    PLAIN,
    PROBABILITY,
    SHORTFALL,
    HOURS,
    KEY
  }

  static Value plain(double number) {
    return new Value(Style.PLAIN, number, null);
  }

  static Value probability(double number) {
    return new Value(Style.PROBABILITY, number, null);
  }

  static Value oneMinus(double shortfall) {
    return new Value(Style.SHORTFALL, Math.min(1, shortfall), null);
  }

  static Value hours(double hours) {
    return new Value(Style.HOURS, hours, null);
  }

  static Value name(String text) {
    return new Value(Style.PLAIN, null, text);
  }

  static Value label(Enum<?> constant) {
    return new Value(Style.KEY, null, Text.key(constant));
  }

  public String shown() {
    if (number == null) {
      return text == null ? "–" : style == Style.KEY ? Text.of(text) : text;
    }
    return switch (style) {
      case PLAIN, KEY -> Numbers.general(number);
      case PROBABILITY -> number > 0.999 ? Numbers.nearOne(1 - number) : Numbers.general(number);
      case SHORTFALL -> Numbers.nearOne(number);
      case HOURS -> duration(number);
    };
  }

  @Nullable Object cell() {
    return number == null
        ? (text == null ? null : shown())
        : (Object) (style == Style.SHORTFALL ? 1 - number : number);
  }

  private static String duration(double hours) {
    if (hours >= 2 * HOURS_IN_YEAR) {
      return Text.of(
          "duration_years", Numbers.general(hours), Numbers.general(hours / HOURS_IN_YEAR));
    } else if (hours >= 24) {
      return Text.of("hours", Numbers.general(hours));
    }
    // Rounded down, since some are the longest that a requirement allows.
    long minutes = (long) (60 * hours + 1e-6);
    return minutes < 60
        ? Text.of("duration_minutes", Numbers.margin(60 * hours * (1 + 1e-9)))
        : Text.of("duration_hoursMinutes", minutes / 60, minutes % 60);
  }
}
