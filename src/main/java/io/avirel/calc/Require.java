package io.avirel.calc;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Checks of a model's inputs. Each throws an {@link InvalidModelException} that names the field.
 * The checks of numbers reject NaN too, and return the value that they accepted.
 */
public final class Require {
  /** How far shares may miss a sum of one. */
  public static final double SUM_TOLERANCE = 1e-9;

  /** The largest amount of money, hours or days: above any real one, and far from overflow. */
  private static final double MAX_AMOUNT = 1e15;

  private Require() {}

  public static <T> T present(String field, @Nullable T value) {
    if (value == null) {
      throw new InvalidModelException(field, "is required");
    }
    return value;
  }

  public static double between(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw outside(field, "from " + plain(least) + " to " + plain(most), value);
    }
    return value;
  }

  public static double positive(String field, double value, double most) {
    if (!(value > 0 && value <= most)) {
      throw outside(field, "above 0 and at most " + plain(most), value);
    }
    return value;
  }

  /** Accepts money, hours, days or a count from 0 to 1e15. */
  public static double amount(String field, double value) {
    return between(field, value, 0, MAX_AMOUNT);
  }

  public static double probability(String field, double value) {
    return between(field, value, 0, 1);
  }

  public static double belowOne(String field, double value) {
    if (!(value >= 0 && value < 1)) {
      throw outside(field, "at least 0 and below 1", value);
    }
    return value;
  }

  public static void size(String field, Collection<?> items, int least, int most) {
    if (items.size() < least || items.size() > most) {
      throw new InvalidModelException(
          field, "must hold " + least + " to " + most + " entries, not " + items.size());
    }
  }

  /** Indexes {@code items} by id, in their order, refusing an id that is used twice. */
  public static <T> Map<String, T> uniqueIds(String field, List<T> items, Function<T, String> id) {
    Map<String, T> byId = new LinkedHashMap<>();
    for (T item : items) {
      if (byId.put(id.apply(item), item) != null) {
        throw new InvalidModelException(field, "the id '" + id.apply(item) + "' is used twice");
      }
    }
    return byId;
  }

  private static InvalidModelException outside(String field, String range, double value) {
    return new InvalidModelException(field, "must be " + range + ", not " + plain(value));
  }

  private static String plain(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e10
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
