package io.avirel.calc.planning;

import io.avirel.calc.economy.Strategy;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every choice for each of some types under one strategy, with its cost and its claim on each
 * constraint. Measures are numbered with the constraints' first, and then the priced losses'.
 */
final class Menu {
  /** Rounding must never make a bound cut off a plan that just meets its limit. */
  static final double SLACK = 1e-9;

  final List<PlannedType> types;
  final List<Constraint> constraints;
  final List<Measure> measures;

  /** What each measure costs in today's value; 0 for a constraint's. */
  final double[] prices;

  /** Each constraint's limit, less what units with no type claim. */
  final double[] room;

  /** By type, option and spares; infinite for a choice that cannot be the best. */
  final double[][][] costs;

  /** By constraint, and then as the costs; empty for a constraint that delays do not enter. */
  final double[][][][] loads;

  /** By measure, type and option: what that option adds to the measure at least. */
  final double[][][] rises;

  Menu(
      Planner planner,
      Strategy strategy,
      List<PlannedType> types,
      List<Constraint> constraints,
      List<Planner.PricedLoss> losses,
      Effort effort) {
    this.types = types;
    this.constraints = constraints;
    PlanningProblem problem = planner.problem();
    measures =
        Stream.concat(
                constraints.stream().map(Constraint::measure),
                losses.stream().map(Planner.PricedLoss::measure))
            .toList();
    prices =
        DoubleStream.concat(
                constraints.stream().mapToDouble(free -> 0),
                losses.stream()
                    .mapToDouble(loss -> loss.price() * problem.economics().annuityFactor()))
            .toArray();
    room =
        constraints.stream()
            .mapToDouble(limit -> limit.most() - limit.load(planner.fixedDowntime(limit.system())))
            .toArray();
    List<Strategy> strategies = Collections.nCopies(problem.systems().size(), strategy);
    List<List<SharedPool>> pools =
        types.stream()
            .map(
                type ->
                    IntStream.range(0, type.options())
                        .mapToObj(
                            option ->
                                new SharedPool(problem, type, strategies, type.interval(option)))
                        .toList())
            .toList();
    costs =
        table(
            pools,
            problem.maxSpares(),
            (pool, spares) -> pool.presentValue(problem.economics(), spares));
    loads =
        constraints.stream()
            .map(
                limit ->
                    !limit.hasLoad()
                        ? new double[0][][]
                        : table(
                            pools,
                            problem.maxSpares(),
                            (pool, spares) -> limit.load(pool.downtime(limit.system(), spares))))
            .toArray(double[][][][]::new);
    rises =
        measures.stream()
            .map(
                measure ->
                    types.stream()
                        .map(
                            type ->
                                IntStream.range(0, type.options())
                                    .mapToDouble(
                                        option -> measure.rise(type.interval(option), effort))
                                    .toArray())
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
    strikeOut(effort);
  }

  double[] atLeast(Map<String, Integer> decided, Effort effort) {
    return measures.stream().mapToDouble(measure -> measure.atLeast(decided, effort)).toArray();
  }

  /** No plan costs more than this. */
  double ceiling() {
    return 1
        + 2
            * (DoubleStream.of(prices).sum()
                + Stream.of(costs)
                    .mapToDouble(
                        ofType ->
                            Stream.of(ofType)
                                .flatMapToDouble(DoubleStream::of)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0))
                    .sum());
  }

  private void strikeOut(Effort effort) {
    double[] start = atLeast(Map.of(), effort);
    Map<String, Integer> longest = new HashMap<>();
    for (int type = 0; type < types.size(); type++) {
      for (int option = 0; option < costs[type].length; option++) {
        if (exceedsAlone(start, type, option)) {
          Arrays.fill(costs[type][option], Double.POSITIVE_INFINITY);
        } else {
          types
              .get(type)
              .interval(option)
              .forEach((id, flights) -> longest.merge(id, flights, Math::max));
          strikeOutSpares(type, option);
        }
      }
    }
    for (int measure = 0; measure < rises.length; measure++) {
      double share = measures.get(measure).independence(longest);
      Stream.of(rises[measure])
          .forEach(ofType -> Arrays.setAll(ofType, option -> share * ofType[option]));
    }
  }

  private boolean exceedsAlone(double[] start, int type, int option) {
    return IntStream.range(0, room.length)
        .anyMatch(
            limit ->
                start[limit] + rises[limit][type][option]
                    > room[limit] + SLACK * constraints.get(limit).most());
  }

  /**
   * More spares never delay more, so a stock is beaten by a larger and cheaper one, or a smaller
   * one as good.
   */
  private void strikeOutSpares(int type, int option) {
    double[] cost = costs[type][option];
    double[] original = cost.clone();
    for (int spares = 0; spares < cost.length; spares++) {
      for (int other = 0; other < cost.length && Double.isFinite(cost[spares]); other++) {
        boolean beaten =
            other > spares
                ? original[other] < original[spares] * (1 - Planner.TIE)
                : other < spares
                    && Double.isFinite(cost[other])
                    && original[other] <= original[spares] * (1 + Planner.TIE)
                    && loadsAlike(type, option, other, spares);
        cost[spares] = beaten ? Double.POSITIVE_INFINITY : cost[spares];
      }
    }
  }

  private boolean loadsAlike(int type, int option, int fewer, int more) {
    return IntStream.range(0, loads.length)
        .allMatch(
            limit ->
                loads[limit].length == 0
                    || loads[limit][type][option][fewer] - loads[limit][type][option][more]
                        <= 1e-15 * constraints.get(limit).most());
  }

  private static double[][][] table(
      List<List<SharedPool>> pools, int maxSpares, ToDoubleBiFunction<SharedPool, Integer> value) {
    return pools.stream()
        .map(
            ofType ->
                ofType.stream()
                    .map(
                        pool ->
                            IntStream.rangeClosed(0, maxSpares)
                                .mapToDouble(spares -> value.applyAsDouble(pool, spares))
                                .toArray())
                    .toArray(double[][]::new))
        .toArray(double[][][]::new);
  }
}
