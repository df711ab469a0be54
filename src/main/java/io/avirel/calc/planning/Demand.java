package io.avirel.calc.planning;

/**
 * How a plan stands against one probability limit or indicator floor.
 *
 * @param value a probability per flight hour, or an indicator's shortfall
 * @param most the largest value allowed
 */
public record Demand(String system, Kind kind, String name, double value, double most) {
  /**
   * What is limited: a failure's probability, or one of the indicators. {@code SINGLE_FAILURE} is a
   * catastrophic failure that one unit causes alone, which no probability makes acceptable.
   */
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

  /** The limit divided by the value, so below 1 if it is exceeded; 0 for a single failure. */
  public double margin() {
    return kind == Kind.SINGLE_FAILURE ? 0 : value == 0 ? Double.POSITIVE_INFINITY : most / value;
  }
}
