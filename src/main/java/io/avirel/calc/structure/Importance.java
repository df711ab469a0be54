package io.avirel.calc.structure;

/**
 * How much one event, or one unit, matters to a failure.
 *
 * <p>See Z. W. Birnbaum, "On the Importance of Different Components in a Multicomponent System"
 * (1969), and for the risk worths W. E. Vesely, T. C. Davis, R. S. Denning and N. Saltos, "Measures
 * of Risk Importance and Their Applications" (NUREG/CR-3385, 1983).
 *
 * @param probability the failure's probability
 * @param without the same if the event never occurs
 * @param with the same if the event is certain
 * @param birnbaum {@code with - without}; stored so that it can be computed without the loss of
 *     digits in that subtraction
 * @param gain {@code probability - without}, stored for the same reason
 */
public record Importance(
    double probability, double without, double with, double birnbaum, double gain) {
  /** Finds both differences by subtracting, which loses digits if the event matters little. */
  public static Importance of(double probability, double without, double with) {
    return new Importance(probability, without, with, with - without, probability - without);
  }

  /** {@code gain / probability}: the share of the risk that goes if the event never occurs. */
  public double fussellVesely() {
    return gain == 0 ? 0 : gain / probability;
  }

  /** {@code with / probability}: the factor by which the risk grows if the event is certain. */
  public double riskAchievementWorth() {
    return with == probability ? 1 : with / probability;
  }

  /**
   * {@code probability / without}: the factor by which the risk falls if the event never occurs.
   * Infinite for an event that is in every cut set.
   */
  public double riskReductionWorth() {
    return without == probability ? 1 : probability / without;
  }
}
