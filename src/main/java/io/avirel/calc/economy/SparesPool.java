package io.avirel.calc.economy;

import io.avirel.calc.Require;
import io.avirel.calc.indicators.CheckedUnit;
import io.avirel.calc.indicators.Downtime;
import io.avirel.calc.indicators.Servicing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The one pool of spares that serves an LRU type in all the systems of a fleet. Not thread-safe.
 *
 * <p>A deferrable unit can wait t days for its spare, so it draws on a pool whose turnaround is t
 * days shorter. That is exact for one repair route, and on the safe side for two. The model is
 * Avirel's own; see docs/methods.md.
 */
public final class SparesPool {
  /** A unit and its ground times. The servicing's own stock-out is not used. */
  public record ServicedUnit(CheckedUnit unit, Servicing servicing) {}

  /** One system's units of the type; {@code flow} is theirs. */
  public record PoolUser(RepairFlow flow, List<ServicedUnit> units, double stopHours) {}

  private final List<PoolUser> users;
  private final double hoursPerAircraft;
  private final Pool pool;
  private final Map<Double, Pool> poolByWaitDays = new HashMap<>();

  private SparesPool(List<PoolUser> users, double hoursPerAircraft) {
    this.users = List.copyOf(users);
    this.hoursPerAircraft = hoursPerAircraft;
    pool = Pool.withMean(sum(flow -> flow.pool().mean()));
  }

  /**
   * The pool that these systems share.
   *
   * @param hoursPerAircraft one aircraft's flight hours a year
   * @throws io.avirel.calc.TooComplexException if too many units would be away at once
   */
  public static SparesPool of(List<PoolUser> users, double hoursPerAircraft) {
    return new SparesPool(users, Require.positive("flightHoursPerYear", hoursPerAircraft, 1e12));
  }

  /** All the units that are away for repair. */
  public Pool pool() {
    return pool;
  }

  /** All the modules that are away for repair. */
  public Pool modulePool() {
    return Pool.withMean(sum(flow -> flow.modulePool().mean()));
  }

  /** A figure of the users' flows, added up. */
  public double sum(ToDoubleFunction<RepairFlow> figure) {
    return users.stream().map(PoolUser::flow).mapToDouble(figure).sum();
  }

  /** 1 − fill: the probability that no spare comes in time for a removal of this unit. */
  public double stockOut(CheckedUnit unit, int spares) {
    if (users.stream().anyMatch(user -> user.flow().isPooled())) {
      return RepairFlow.POOLED_STOCK_OUT;
    } else if (!unit.unit().mayBeDeferred()) {
      return pool.stockOut(spares);
    }
    Pool late =
        poolByWaitDays.computeIfAbsent(
            unit.unit().deferral().days(hoursPerAircraft),
            days -> Pool.withMean(sum(flow -> flow.meanAwayBeyond(days))));
    // With no days left, even the removed unit itself is back in time.
    return late.mean() == 0 ? 0 : late.stockOut(spares);
  }

  /** The share of one user's removals that get no spare in time, and so need a loan. */
  public double stockOut(PoolUser user, int spares) {
    double removals = 0;
    double loans = 0;
    for (ServicedUnit serviced : user.units()) {
      removals += serviced.unit().removalRate();
      loans += serviced.unit().removalRate() * stockOut(serviced.unit(), spares);
    }
    return removals == 0 ? 0 : loans / removals;
  }

  public double loansPerYear(PoolUser user, int spares) {
    return user.flow().removalsPerYear() * stockOut(user, spares);
  }

  public Downtime downtime(PoolUser user, int spares) {
    Downtime total = Downtime.NONE;
    for (ServicedUnit serviced : user.units()) {
      Servicing servicing = serviced.servicing().withStockOut(stockOut(serviced.unit(), spares));
      total = total.plus(Downtime.of(serviced.unit(), servicing, user.stopHours()));
    }
    return total;
  }
}
