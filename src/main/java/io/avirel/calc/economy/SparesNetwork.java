package io.avirel.calc.economy;

import io.avirel.calc.Require;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stock of spares split between a depot and its stations. A shortage at the depot lengthens every
 * station's resupply by the depot's backorders divided by all removals a day.
 *
 * <p>From C. C. Sherbrooke, "METRIC: A Multi-Echelon Technique for Recoverable Item Control"
 * (1968).
 *
 * @param backorders the sum of the stations' expected backorders
 * @param depot the spares at the depot
 * @param stations the spares at each station
 */
public record SparesNetwork(double backorders, int depot, List<Integer> stations) {
  public static final int MAX_STOCK = 1_000;
  public static final int MAX_STATIONS = 100;

  /** Backorders that differ by less than this share differ only by rounding. */
  private static final double TIE = 1e-12;

  /** {@code resupplyDays} is the time that a spare takes from the depot's shelf to this station. */
  public record Station(double removalsPerYear, double resupplyDays) {
    public Station {
      Require.between("removalsPerYear", removalsPerYear, 0, 1e5);
      Require.between("resupplyDays", resupplyDays, 0, 1e4);
    }
  }

  /**
   * The split with the fewest backorders, found by trying every size of depot. A tie goes to the
   * smaller depot.
   *
   * @param stock from 0 to {@link #MAX_STOCK}
   * @param turnaroundDays the time until a removed unit is back on the depot's shelf
   * @param stations 1 to {@link #MAX_STATIONS}
   * @throws io.avirel.calc.InvalidModelException if an argument is out of range
   */
  public static SparesNetwork best(int stock, double turnaroundDays, List<Station> stations) {
    Require.between("stock", stock, 0, MAX_STOCK);
    Require.size("stations", stations, 1, MAX_STATIONS);
    SparesNetwork best = withDepot(0, stock, turnaroundDays, stations);
    for (int depot = 1; depot <= stock; depot++) {
      SparesNetwork other = withDepot(depot, stock, turnaroundDays, stations);
      best = other.backorders < best.backorders * (1 - TIE) ? other : best;
    }
    return best;
  }

  /**
   * The best split that has {@code depot} spares at the depot. Each other spare goes to the station
   * where it saves most backorders. That is optimal, because each further spare at a station saves
   * less than the one before.
   */
  public static SparesNetwork withDepot(
      int depot, int stock, double turnaroundDays, List<Station> stations) {
    double removals = stations.stream().mapToDouble(Station::removalsPerYear).sum();
    double waitDays =
        removals == 0
            ? 0
            : Pool.of(removals, turnaroundDays).backorders(depot) / removals * Pool.DAYS_PER_YEAR;
    List<Pool> pools =
        stations.stream()
            .map(station -> Pool.of(station.removalsPerYear(), station.resupplyDays() + waitDays))
            .toList();
    int[] held = new int[pools.size()];
    double[] saving = pools.stream().mapToDouble(pool -> pool.stockOut(1)).toArray();
    for (int spare = depot; spare < stock; spare++) {
      int neediest = 0;
      for (int station = 1; station < held.length; station++) {
        neediest = saving[station] > saving[neediest] ? station : neediest;
      }
      held[neediest]++;
      saving[neediest] = pools.get(neediest).stockOut(held[neediest] + 1);
    }
    return new SparesNetwork(
        IntStream.range(0, held.length)
            .mapToDouble(station -> pools.get(station).backorders(held[station]))
            .sum(),
        depot,
        IntStream.of(held).boxed().toList());
  }
}
