package io.avirel.calc.indicators;

import io.avirel.calc.Require;

/**
 * The periodic check of a unit. A unit that it rejects is replaced by a good one.
 *
 * @param everyFlights m, the flights between checks; 1 for a failure that the crew notices
 * @param falseAlarm α, the probability of rejecting a good unit
 * @param missedFailure β, the probability of passing a failed one; below 1
 */
public record Check(int everyFlights, double falseAlarm, double missedFailure) {
  public static final int MAX_INTERVAL = 10_000_000;
  public static final Check PERFECT = new Check(1, 0, 0);

  public Check {
    Require.between("checkEveryFlights", everyFlights, 1, MAX_INTERVAL);
    Require.probability("falseAlarm", falseAlarm);
    Require.belowOne("missedFailure", missedFailure);
  }
}
