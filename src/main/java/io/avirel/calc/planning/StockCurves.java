package io.avirel.calc.planning;

import io.avirel.calc.economy.Economics;
import io.avirel.calc.planning.Tradeoffs.Stock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The cost and delay of other stocks of spares, at one plan's strategy and intervals. */
final class StockCurves {
  /** The curve runs to twice the plan's spares and this many more, so it is never just a point. */
  private static final int EXTRA_SPARES = 6;

  /** The frontier is cut off here, which is enough for a chart and keeps combining quick. */
  private static final int MAX_FRONTIER_POINTS = 60;

  /** A dearer stock must cut the delay by this share; less would not show on a chart. */
  private static final double VISIBLE_DELAY_CUT = 1e-4;

  private static final Comparator<Stock> BY_COST = Comparator.comparingDouble(Stock::psez);

  private StockCurves() {}

  static List<Stock> cheapestByTotal(PlanningProblem problem, Evaluation plan) {
    int maxTotal = 2 * plan.choice().totalSpares() + EXTRA_SPARES;
    return combineTypes(problem, plan, stocks -> keepCheapestOfEachTotal(stocks, maxTotal));
  }

  static List<Stock> costDelayFrontier(PlanningProblem problem, Evaluation plan) {
    return combineTypes(problem, plan, StockCurves::keepFrontier);
  }

  private static List<Stock> keepCheapestOfEachTotal(List<Stock> stocks, int maxTotal) {
    SortedMap<Integer, Stock> byTotal = new TreeMap<>();
    for (Stock stock : stocks) {
      if (stock.spares() <= maxTotal) {
        byTotal.merge(stock.spares(), stock, BinaryOperator.minBy(BY_COST));
      }
    }
    return List.copyOf(byTotal.values());
  }

  private static List<Stock> keepFrontier(List<Stock> stocks) {
    List<Stock> frontier = new ArrayList<>();
    for (Stock stock : stocks.stream().sorted(BY_COST).toList()) {
      if (frontier.isEmpty() || delaysVisiblyLess(stock, frontier.get(frontier.size() - 1))) {
        frontier.add(stock);
      }
    }
    return frontier.subList(0, Math.min(MAX_FRONTIER_POINTS, frontier.size()));
  }

  private static boolean delaysVisiblyLess(Stock stock, Stock other) {
    return stock.delay() < other.delay() * (1 - VISIBLE_DELAY_CUT);
  }

  /**
   * Adds one type at a time to every stock so far. {@code prune} runs after each type, since the
   * combinations would otherwise grow exponentially.
   */
  private static List<Stock> combineTypes(
      PlanningProblem problem, Evaluation plan, UnaryOperator<List<Stock>> prune) {
    List<SharedPool> pools = SharedPool.ofEachType(problem, plan.choice());
    Economics economics = problem.economics();
    double costOfTypes =
        pools.stream()
            .mapToDouble(pool -> pool.presentValue(economics, plan.choice().sparesOf(pool.type())))
            .sum();
    List<Stock> stocks = List.of(new Stock(0, plan.psez() - costOfTypes, 0));
    for (SharedPool pool : pools) {
      stocks = prune.apply(allSums(stocks, stocksOfOneType(problem, pool)));
    }
    return stocks;
  }

  private static List<Stock> stocksOfOneType(PlanningProblem problem, SharedPool pool) {
    return IntStream.rangeClosed(0, problem.maxSpares())
        .mapToObj(
            spares ->
                new Stock(
                    spares,
                    pool.presentValue(problem.economics(), spares),
                    pool.downtime(spares).delay()))
        .toList();
  }

  private static List<Stock> allSums(List<Stock> stocks, List<Stock> additions) {
    List<Stock> sums = new ArrayList<>();
    for (Stock stock : stocks) {
      for (Stock addition : additions) {
        sums.add(
            new Stock(
                stock.spares() + addition.spares(),
                stock.psez() + addition.psez(),
                stock.delay() + addition.delay()));
      }
    }
    return sums;
  }
}
