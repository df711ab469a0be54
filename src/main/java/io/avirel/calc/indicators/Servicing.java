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

  /** The extra delay of a removal that finds no spare, over one that finds a spare. */
  public double loanDelay(double stopHours) {
    return withStockOut(1).delayHours(stopHours) - withStockOut(0).delayHours(stopHours);
  }

  /**
   * The mean delay of one removal, if the aircraft stands for {@code stopHours} anyway: d(stop) =
   * fill·max(0, replace − stop) + (1 − fill)·max(0, replace + loan − stop).
   */
  public double delayHours(double stopHours) {
    return (1 - stockOut) * Math.max(0, replaceHours - stopHours)
        + stockOut * Math.max(0, replaceHours + loanHours - stopHours);
  }

  /**
   * The same for a deferrable unit. With a spare in time it is changed at a night stop, and delays
   * nothing.
   */
  public double deferredDelayHours(double stopHours) {
    return stockOut * Math.max(0, replaceHours + loanHours - stopHours);
  }
}
