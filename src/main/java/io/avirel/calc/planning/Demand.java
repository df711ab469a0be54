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
   * catastrophic failure that one unit causes alone, and {@code PRESENT_AT_DISPATCH} a major or
   * worse one that the aircraft may leave with. No probability makes either acceptable.
   */
  public enum Kind {
    FAILURE,
    SINGLE_FAILURE,
    RE,
    KG,
    KOG,
    KTV,
    PRESENT_AT_DISPATCH;

    /** Whether no interval and no stock can meet it. */
    public boolean isStructural() {
      return this == SINGLE_FAILURE || this == PRESENT_AT_DISPATCH;
    }
  }

  public boolean holds() {
    return !kind.isStructural() && value <= most;
  }

  /** The limit divided by the value, so below 1 if it is exceeded; 0 if no plan can meet it. */
  public double margin() {
    return kind.isStructural() ? 0 : value == 0 ? Double.POSITIVE_INFINITY : most / value;
  }
}
