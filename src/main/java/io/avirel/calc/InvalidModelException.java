package io.avirel.calc;

import java.util.function.Supplier;

/** An input that no model can answer for. The message names the field and the cause. */
public class InvalidModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InvalidModelException(String field, String cause) {
    super(field + ": " + cause);
  }

  private InvalidModelException(String message, InvalidModelException inner) {
    super(message, inner);
  }

  /** Runs {@code part}, and reports its refusals as belonging to the field {@code parent}. */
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
