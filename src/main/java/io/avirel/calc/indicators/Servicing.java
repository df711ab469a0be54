package io.avirel.calc.indicators;

import io.avirel.calc.Require;

/**
 * The ground time that a unit needs, in hours.
 *
 * @param loanHours the extra wait for a borrowed unit when no spare is on the shelf
 * @param stockOut 1 − fill, the probability that no spare is on the shelf
 */
public record Servicing(double replaceHours, double loanHours, double checkHours, double stockOut) {
  public Servicing {
    Require.amount("replaceHours", replaceHours);
    Require.amount("loanHours", loanHours);
    Require.amount("checkHours", checkHours);
    Require.probability("stockOut", stockOut);
  }

  public Servicing withStockOut(double probability) {
    return new Servicing(replaceHours, loanHours, checkHours, probability);
  }

  /** What a removal is delayed by more if it finds no spare. */
  public double loanDelay(double stopHours) {
    return withStockOut(1).delayHours(stopHours) - withStockOut(0).delayHours(stopHours);
  }

  /** d(stop), the mean delay of one removal when the aircraft stands for a while anyway. */
  public double delayHours(double stopHours) {
    return (1 - stockOut) * Math.max(0, replaceHours - stopHours)
        + stockOut * Math.max(0, replaceHours + loanHours - stopHours);
  }
}
