package io.avirel.calc.planning;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A Lagrangian bound: the cost plus a price on each constraint's excess. Priced so, the types no
 * longer interact, and each undecided one is counted at its best choice.
 */
final class Relaxation {
  static final int UNDECIDED = -1;

  private static final double[] TUNING_STEPS = {16, 4, 2, 1.4, 1.15, 1.05, 1.02};
  private static final int MAX_MOVES = 6;

  private final double[] weights;
  private final double constant;
  private final double[][][] ofSpares;
  private final double[][] ofOption;
  private final double[] ofType;

  private Relaxation(Menu menu, double costWeight, double[] multipliers) {
    weights =
        IntStream.range(0, menu.prices.length)
            .mapToDouble(
                index ->
                    index < multipliers.length
                        ? multipliers[index]
                        : costWeight * menu.prices[index])
            .toArray();
    constant =
        -IntStream.range(0, multipliers.length)
            .mapToDouble(limit -> multipliers[limit] * menu.room[limit])
            .sum();
    ofSpares = new double[menu.costs.length][][];
    ofOption = new double[menu.costs.length][];
    ofType = new double[menu.costs.length];
    for (int type = 0; type < ofType.length; type++) {
      ofSpares[type] = new double[menu.costs[type].length][];
      ofOption[type] = new double[menu.costs[type].length];
      ofType[type] = Double.POSITIVE_INFINITY;
      for (int option = 0; option < ofOption[type].length; option++) {
        double[] values =
            DoubleStream.of(menu.costs[type][option])
                .map(cost -> Double.isFinite(cost) ? costWeight * cost : cost)
                .toArray();
        double rise = 0;
        for (int measure = 0; measure < weights.length; measure++) {
          rise += weights[measure] * menu.rises[measure][type][option];
          for (int spares = 0;
              measure < multipliers.length
                  && menu.loads[measure].length > 0
                  && spares < values.length;
              spares++) {
            values[spares] += multipliers[measure] * menu.loads[measure][type][option][spares];
          }
        }
        ofSpares[type][option] = values;
        ofOption[type][option] = StatUtils.min(values);
        ofType[type] = Math.min(ofType[type], ofOption[type][option] + rise);
      }
    }
  }

  /** With no price on any constraint; for a whole plan this is its cost. */
  static Relaxation ofCost(Menu menu) {
    return new Relaxation(menu, 1, new double[menu.room.length]);
  }

  /** By how much one constraint is exceeded at least. */
  static Relaxation ofExcess(Menu menu, int constraint) {
    double[] multipliers = new double[menu.room.length];
    multipliers[constraint] = 1;
    return new Relaxation(menu, 0, multipliers);
  }

  /**
   * With prices raised and lowered in turn while that raises the bound. Any prices give a true one.
   */
  static Relaxation tuned(Menu menu, double[] start) {
    int[] open = IntStream.generate(() -> UNDECIDED).limit(menu.costs.length).toArray();
    double[] multipliers = new double[menu.room.length];
    Relaxation best = ofCost(menu);
    double scale = best.bound(start, open, open) / 4_096;
    double ceiling = menu.ceiling();
    for (double step : TUNING_STEPS) {
      for (int limit = 0; limit < multipliers.length && Double.isFinite(scale); limit++) {
        for (double factor : new double[] {step, 1 / step}) {
          for (int move = 0; move < MAX_MOVES; move++) {
            double kept = multipliers[limit];
            multipliers[limit] =
                factor
                    * (kept > 0
                        ? kept
                        : scale / Math.max(1e-100, menu.constraints.get(limit).most()));
            Relaxation other = new Relaxation(menu, 1, multipliers);
            if (!(other.bound(start, open, open) > best.bound(start, open, open))
                || multipliers[limit] * menu.room[limit] > 1e4 * ceiling) {
              multipliers[limit] = kept;
              break;
            }
            best = other;
          }
        }
      }
    }
    return best;
  }

  /** {@code measured} is a bound on each measure with the decided options alone. */
  double bound(double[] measured, int[] options, int[] spares) {
    double bound = constant;
    for (int measure = 0; measure < weights.length; measure++) {
      bound += weights[measure] * measured[measure];
    }
    for (int type = 0; type < options.length; type++) {
      bound +=
          options[type] == UNDECIDED
              ? ofType[type]
              : spares[type] == UNDECIDED
                  ? ofOption[type][options[type]]
                  : ofSpares[type][options[type]][spares[type]];
    }
    return bound;
  }
}
