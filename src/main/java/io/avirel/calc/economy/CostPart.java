package io.avirel.calc.economy;

/** A line of the cost breakdown. Capital is paid once, the rest every year. */
public enum CostPart {
  EQUIPMENT,
  SPARES,
  MODULE_STOCK,
  UPKEEP,
  REMOVALS,
  HANDLING,
  LOANS,
  CHECKS,
  GROUND_DELAY,
  IN_FLIGHT_LOSS,
  POOL_FEE;

  public boolean isCapital() {
    return this == EQUIPMENT || this == SPARES || this == MODULE_STOCK;
  }
}
