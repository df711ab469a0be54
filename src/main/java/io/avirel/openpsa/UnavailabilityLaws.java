package io.avirel.openpsa;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The format's built-in laws. Each takes its arguments in the format's order, none negative, and
 * gives NaN for ones out of range.
 */
final class UnavailabilityLaws {
  private UnavailabilityLaws() {}

  /** Failure rate, time. */
  static double exponential(double[] arguments) {
    return within(arguments[0], arguments[1]);
  }

  /** Probability of failure on demand, failure rate, repair rate, time. */
  static double repairable(double[] arguments) {
    double onDemand = arguments[0];
    double rates = arguments[1] + arguments[2];
    double longRun = rates == 0 ? 0 : arguments[1] / rates;
    return onDemand > 1
        ? Double.NaN
        : longRun * within(rates, arguments[3]) + onDemand * Math.exp(-rates * arguments[3]);
  }

  /** Scale, shape, time before which nothing fails, time. */
  static double weibull(double[] arguments) {
    double age = Math.max(0, arguments[3] - arguments[2]);
    return arguments[0] == 0 || arguments[1] == 0
        ? Double.NaN
        : within(1, Math.pow(age / arguments[0], arguments[1]));
  }

  /**
   * With 4 arguments repair is instant; with 5 it has a rate; 11 describe an imperfect test too.
   */
  static double tested(double[] arguments) {
    double rate = arguments[0];
    if (arguments.length == 4) {
      double sinceFirst = arguments[3] - arguments[2];
      // At the very hour of a test, the test has not yet been done.
      double since = sinceFirst <= 0 ? arguments[3] : sinceFirst % arguments[1];
      return arguments[1] == 0
          ? Double.NaN
          : within(rate, sinceFirst > 0 && since == 0 ? arguments[1] : since);
    }
    PeriodicTest test =
        arguments.length == 5
            ? new PeriodicTest(rate, 0, arguments[1], arguments[2], arguments[3], 0, 0, true, 1, 0)
            : new PeriodicTest(
                rate,
                arguments[1],
                arguments[2],
                arguments[3],
                arguments[4],
                arguments[5],
                arguments[6],
                arguments[7] != 0,
                arguments[8],
                arguments[9]);
    return test.at(arguments[arguments.length - 1]);
  }

  private static double within(double rate, double hours) {
    return -Math.expm1(-rate * hours);
  }

  /** A chain over three states: working, failed unseen, and under repair. */
  private record PeriodicTest(
      double rate,
      double rateInTest,
      double repairRate,
      double interval,
      double first,
      double failsAtStart,
      double duration,
      boolean worksInTest,
      double coverage,
      double badRestart) {

    double at(double hours) {
      double periods = Math.floor((hours - first) / interval);
      if (interval == 0
          || periods > Integer.MAX_VALUE
          || duration > interval
          || Math.max(failsAtStart, Math.max(coverage, badRestart)) > 1) {
        return Double.NaN;
      } else if (hours <= first) {
        return within(rate, hours);
      }
      double rest = Math.max(0, hours - first - periods * interval);
      RealMatrix untilLastTest =
          inService(first).multiply(sinceTestBegan(interval).power((int) periods));
      if (rest <= duration
          && !worksInTest) { // Only a unit that was away for repair when the test began can be
        // working.
        return 1 - untilLastTest.getEntry(0, 2) * fromRepair(rest)[0];
      }
      double[] states = untilLastTest.multiply(sinceTestBegan(rest)).getRow(0);
      return Math.min(1, states[1] + states[2]);
    }

    private RealMatrix sinceTestBegan(double hours) {
      double tested = Math.min(hours, duration);
      double fails = failsAtStart + (1 - failsAtStart) * within(rateInTest, tested);
      double[][] test = {
        {1 - fails, fails * (1 - coverage), fails * coverage},
        {0, 1 - coverage, coverage},
        fromRepair(tested)
      };
      return MatrixUtils.createRealMatrix(test).multiply(inService(hours - tested));
    }

    private RealMatrix inService(double hours) {
      return MatrixUtils.createRealMatrix(
          new double[][] {
            {Math.exp(-rate * hours), within(rate, hours), 0}, {0, 1, 0}, fromRepair(hours)
          });
    }

    private double[] fromRepair(double hours) {
      double repaired = within(repairRate, hours);
      double failedAgain =
          Math.abs(repairRate - rate) <= 1e-8 * rate
              ? repaired - rate * hours * Math.exp(-rate * hours)
              : (repairRate * within(rate, hours) - rate * repaired) / (repairRate - rate);
      double failed = badRestart * repaired + (1 - badRestart) * Math.max(0, failedAgain);
      return new double[] {repaired - failed, failed, Math.exp(-repairRate * hours)};
    }
  }
}
