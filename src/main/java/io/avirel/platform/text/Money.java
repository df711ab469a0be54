package io.avirel.platform.text;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import org.jspecify.annotations.Nullable;

/** Writes sums in the currency of the request in hand. Without one, they are plain numbers. */
public final class Money {
  private static final String KEY = Money.class.getName();

  private Money() {}

  /** Holds for the rest of this request. A frozen report sets the currency that it was made in. */
  public static void useForRequest(@Nullable String currency) {
    if (VertxContext.isOnDuplicatedContext()) {
      ContextLocals.put(KEY, requireNonNullElse(currency, ""));
    }
  }

  /** Empty if there is none. */
  public static String currency() {
    return VertxContext.isOnDuplicatedContext() ? ContextLocals.get(KEY, "") : "";
  }

  public static String written(double sum) {
    return Numbers.money(sum) + (currency().isEmpty() ? "" : "\u00a0" + currency());
  }

  /** A unit such as "money per h", with the currency in place of the word for money. */
  public static String inUnit(String unit) {
    return currency().isEmpty() ? unit : unit.replace(Text.of("unit_money"), currency());
  }
}
