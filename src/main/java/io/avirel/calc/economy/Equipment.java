package io.avirel.calc.economy;

import io.avirel.calc.Require;

/**
 * The ground test equipment of a strategy.
 *
 * @param falseReject a, the probability of rejecting a good unit
 * @param falseAccept b, the probability of passing a faulty one, which then comes back
 */
public record Equipment(
    double capital, double yearlyUpkeep, double falseReject, double falseAccept) {
  public static final Equipment NONE = new Equipment(0, 0, 0, 0);

  public Equipment {
    Require.amount("capital", capital);
    Require.amount("yearlyUpkeep", yearlyUpkeep);
    Require.probability("falseReject", falseReject);
    Require.belowOne("falseAccept", falseAccept);
  }
}
