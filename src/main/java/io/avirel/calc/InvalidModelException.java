package io.avirel.calc;

import java.util.function.Supplier;

/** An input outside a model's domain. The message names the field and the cause. */
public class InvalidModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InvalidModelException(String field, String cause) {
    super(field + ": " + cause);
  }

  private InvalidModelException(String message, InvalidModelException inner) {
    super(message, inner);
  }

  /**
   * Runs {@code part}. If it refuses an input, {@code parent} and a dot are put before the field's
   * name, so that the message gives the whole path.
   */
  public static <T> T within(String parent, Supplier<T> part) {
    try {
      return part.get();
    } catch (InvalidModelException refusal) {
      throw new InvalidModelException(parent + "." + refusal.getMessage(), refusal);
    }
  }

  /** The message without its field. */
  public String reason() {
    return String.valueOf(getMessage()).replaceFirst("^\\S+: ", "");
  }
}
