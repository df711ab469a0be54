package io.avirel.platform.web.form;

import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which a rate may be typed. It is always stored per flight hour. */
public enum RateUnit {
  PER_HOUR,
  PER_MILLION_HOURS,
  HOURS_BETWEEN;

  /** A rate field's unit is sent under the field's name with this ending. */
  static final String FIELD_SUFFIX = "Unit";

  static RateUnit named(String name) {
    return Stream.of(values())
        .filter(unit -> unit.name().equals(name))
        .findFirst()
        .orElse(PER_HOUR);
  }

  double toPerHour(BigDecimal typed) {
    if (this == HOURS_BETWEEN && typed.signum() <= 0) {
      throw new NumberFormatException(Text.of("invalid_above", 0));
    }
    return switch (this) {
      case PER_HOUR -> typed.doubleValue();
      case PER_MILLION_HOURS -> typed.movePointLeft(6).doubleValue();
      case HOURS_BETWEEN -> 1 / typed.doubleValue();
    };
  }

  /** Shows a rate that was evidently typed as a mean time in that form again, to the last bit. */
  public static void restore(Form form, String name, @Nullable Double rate) {
    if (rate != null && rate > 1e-12 && Numbers.editable(rate).length() > 12) {
      double hours = BigDecimal.valueOf(1 / rate).round(new MathContext(10)).doubleValue();
      if (1 / hours == rate) {
        form.with(name, hours).with(name + FIELD_SUFFIX, HOURS_BETWEEN);
      }
    }
  }
}
