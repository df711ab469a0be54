package io.avirel.analyses.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.avirel.calc.indicators.SituationClass;
import io.avirel.calc.voting.VotingRule;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import org.jspecify.annotations.Nullable;

/** A number with the way to write it, or a text. With neither it is missing. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ResultValue(ValueStyle style, @Nullable Double number, @Nullable String text) {
  public static final ResultValue MISSING = new ResultValue(ValueStyle.PLAIN, null, null);

  private static final double HOURS_IN_YEAR = 8_766;

  /** SHORTFALL shows 1 − number. KEY shows the text that {@code text} is the key of. */
  public enum ValueStyle {
    PLAIN,
    PROBABILITY,
    SHORTFALL,
    HOURS,
    KEY
  }

  public static ResultValue plain(double number) {
    return new ResultValue(ValueStyle.PLAIN, number, null);
  }

  public static ResultValue probability(double number) {
    return new ResultValue(ValueStyle.PROBABILITY, number, null);
  }

  public static ResultValue oneMinus(double shortfall) {
    return new ResultValue(ValueStyle.SHORTFALL, Math.min(1, shortfall), null);
  }

  public static ResultValue hours(double hours) {
    return new ResultValue(ValueStyle.HOURS, hours, null);
  }

  public static ResultValue name(String text) {
    return new ResultValue(ValueStyle.PLAIN, null, text);
  }

  // Frozen reports store these keys, so they are spelt out and not taken from a class's name.
  public static ResultValue label(SituationClass severity) {
    return new ResultValue(ValueStyle.KEY, null, "SituationClass_" + severity.name());
  }

  public static ResultValue label(VotingRule rule) {
    return new ResultValue(ValueStyle.KEY, null, "VotingRule_" + rule.name());
  }

  public String shown() {
    if (number == null) {
      return text == null ? "–" : style == ValueStyle.KEY ? Text.of(text) : text;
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
        : (Object) (style == ValueStyle.SHORTFALL ? 1 - number : number);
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
