package io.avirel.platform.web.template;

import io.avirel.platform.text.Money;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.Links;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;

/** How templates write values: {@code verdict.label}, {@code n:scientific(rate)} and the like. */
final class TemplateFormats {
  private TemplateFormats() {}

  /** Extensions on the values themselves. */
  @TemplateExtension
  static final class ValueFormats {
    private static final int BRIEF = 140;

    private ValueFormats() {}

    static String label(Enum<?> constant) {
      return Text.label(constant);
    }

    static String help(Enum<?> constant) {
      return Text.of(Text.key(constant) + "_help");
    }

    static String inQuery(String text) {
      return Links.encode(text);
    }

    static <T> List<T> atMost(List<T> list, Integer most) {
      return list.subList(0, Math.min(most, list.size()));
    }

    static <T> List<T> after(List<T> list, Integer skipped) {
      return list.stream().skip(skipped).toList();
    }

    static String inWords(List<String> names) {
      return RefusedException.someOf(names);
    }

    static String brief(String text) {
      return text.length() <= BRIEF
          ? text
          : text.substring(0, BRIEF).replaceFirst(" \\S{0,20}$", "") + "…";
    }

    static String moment(Instant instant) {
      return Text.moment(instant);
    }
  }

  /** The formats of {@link Numbers}. */
  @TemplateExtension(namespace = "n")
  static final class NumberFormats {
    private NumberFormats() {}

    static String scientific(Double value) {
      return Numbers.scientific(value);
    }

    static String limit(Double value) {
      return Numbers.limit(value);
    }

    static String general(Double value) {
      return Numbers.general(value);
    }

    /** To three digits. */
    static String rate(Double value) {
      return Numbers.general(new BigDecimal(value).round(new MathContext(3)).doubleValue());
    }

    static String whole(Double value) {
      return Numbers.whole(value);
    }

    static String fixed(Double value) {
      return Numbers.fixed(value);
    }

    static String money(Double value) {
      return Money.written(value);
    }

    static String percent(Double value) {
      return Numbers.percent(value);
    }

    static String nearOne(Double shortfall) {
      return Numbers.nearOne(shortfall);
    }

    static String margin(Double value) {
      return Numbers.margin(value);
    }
  }
}
