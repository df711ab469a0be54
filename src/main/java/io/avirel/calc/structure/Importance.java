package io.avirel.calc.structure;

/**
 * How much one event, or one unit, matters to a failure.
 *
 * @param probability the failure's, as things are
 * @param without the same if the event never occurs
 * @param with the same if it is certain
 * @param birnbaum {@code with - without}, given apart because that subtraction loses digits
 * @param gain {@code probability - without}, likewise
 */
public record Importance(
    double probability, double without, double with, double birnbaum, double gain) {
  public static Importance of(double probability, double without, double with) {
    return new Importance(probability, without, with, with - without, probability - without);
  }

  /** The share of the failure's probability that goes if the event never occurs. */
  public double fussellVesely() {
    return gain == 0 ? 0 : gain / probability;
  }

  public double riskAchievementWorth() {
    return with == probability ? 1 : with / probability;
  }

  /** Infinite for an event that is in every cut set. */
  public double riskReductionWorth() {
    return without == probability ? 1 : probability / without;
  }
}
