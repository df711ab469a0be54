package io.avirel.calc.planning;

/**
 * How a plan stands against one limit or floor.
 *
 * @param value a probability per flight hour, or an indicator's shortfall; {@code most} is its
 *     limit
 */
public record Demand(String system, Kind kind, String name, double value, double most) {
  /** A single failure that is catastrophic fails whatever its probability. */
  public enum Kind {
    FAILURE,
    SINGLE_FAILURE,
    RE,
    KG,
    KOG,
    KTV
  }

  public boolean holds() {
    return kind != Kind.SINGLE_FAILURE && value <= most;
  }

  /** How many times over the value could grow. */
  public double margin() {
    return kind == Kind.SINGLE_FAILURE ? 0 : value == 0 ? Double.POSITIVE_INFINITY : most / value;
  }
}
