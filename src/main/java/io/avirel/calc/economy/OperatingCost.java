package io.avirel.calc.economy;

import io.avirel.calc.indicators.Downtime;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * PSEZ, the total mean operating cost after warranty, and the parts that it is made of. The formula
 * is Avirel's own; see docs/methods.md.
 */
public final class OperatingCost {
  private final Economics economics;
  private final Map<CostPart, Double> parts = new EnumMap<>(CostPart.class);

  private OperatingCost(Economics economics) {
    this.economics = economics;
  }

  /**
   * Adds up a plan's cost.
   *
   * @param typeCosts each LRU type's {@link RepairFlow#costWith}
   * @param failedShare U, the share of flight time without the function
   */
  public static OperatingCost of(
      Economics economics,
      Equipment equipment,
      List<Map<CostPart, Double>> typeCosts,
      double failedShare,
      Downtime downtime) {
    OperatingCost cost = new OperatingCost(economics);
    cost.add(CostPart.EQUIPMENT, equipment.capital());
    cost.add(CostPart.UPKEEP, equipment.yearlyUpkeep());
    cost.add(
        CostPart.GROUND_DELAY,
        economics.fleetHours() * downtime.delay() * economics.groundHourCost());
    cost.add(
        CostPart.IN_FLIGHT_LOSS, economics.fleetHours() * failedShare * economics.failedHourCost());
    typeCosts.forEach(type -> type.forEach(cost::add));
    return cost;
  }

  public Economics economics() {
    return economics;
  }

  /** What is paid for the part: once if it is capital, otherwise each year. */
  public double amount(CostPart part) {
    return parts.getOrDefault(part, 0.0);
  }

  /** Every part's {@link #amount}. */
  public Map<CostPart, Double> parts() {
    return Collections.unmodifiableMap(parts);
  }

  public double presentValue(CostPart part) {
    return amount(part) * (part.isCapital() ? 1 : economics.annuityFactor());
  }

  public double capital() {
    return Stream.of(CostPart.values()).filter(CostPart::isCapital).mapToDouble(this::amount).sum();
  }

  public double yearly() {
    return Stream.of(CostPart.values())
        .filter(part -> !part.isCapital())
        .mapToDouble(this::amount)
        .sum();
  }

  /** The capital, plus the yearly cost times {@link Economics#annuityFactor}. */
  public double psez() {
    return capital() + yearly() * economics.annuityFactor();
  }

  /** PSEZ/(years·H). */
  public double psezPerFlightHour() {
    return psez() / (economics.years() * economics.fleetHours());
  }

  private void add(CostPart part, double amount) {
    parts.merge(part, amount, Double::sum);
  }
}
