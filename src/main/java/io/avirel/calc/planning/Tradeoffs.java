package io.avirel.calc.planning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.avirel.calc.economy.RepairFlow;
import io.avirel.calc.economy.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What lies around a plan: other stocks, other fleets, and other inputs. */
public final class Tradeoffs {
  public static final double SWING = 0.2;

  private static final int EXTRA_SPARES = 6;
  private static final int MOST_POINTS = 60;
  private static final int BISECTIONS = 7;

  /** {@code delay} is D, the ground hours that removals add to each flight hour. */
  public record Stock(int spares, double psez, double delay) {}

  /** Each feasible strategy's least PSEZ with one input scaled. */
  public record Sample(double factor, double noFaultFoundShare, Map<Strategy, Double> psez) {
    public Optional<Strategy> best() {
      return psez.keySet().stream()
          .min(
              Comparator.<Strategy>comparingDouble(strategy -> requireNonNull(psez.get(strategy)))
                  .thenComparing(strategy -> strategy));
    }
  }

  /** The saving with one input a fifth lower, and a fifth higher. */
  public record Sensitivity(PlanningProblem.Lever lever, double lower, double higher) {}

  private final PlanningProblem problem;
  private final Effort effort;

  public Tradeoffs(PlanningProblem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
  }

  /** The least cost of each total stock, at the plan's strategy and intervals. */
  public List<Stock> bySpares(Evaluation plan) {
    int most = 2 * plan.choice().totalSpares() + EXTRA_SPARES;
    return combine(
        plan,
        stocks ->
            List.copyOf(
                stocks.stream()
                    .filter(stock -> stock.spares() <= most)
                    .collect(
                        toMap(
                            Stock::spares,
                            stock -> stock,
                            BinaryOperator.minBy(Comparator.comparingDouble(Stock::psez)),
                            TreeMap::new))
                    .values()));
  }

  /**
   * The stocks that no other beats in both cost and delay, thinned to those that differ visibly.
   */
  public List<Stock> frontier(Evaluation plan) {
    return combine(
        plan,
        stocks -> {
          List<Stock> efficient = new ArrayList<>();
          for (Stock stock :
              stocks.stream().sorted(Comparator.comparingDouble(Stock::psez)).toList()) {
            if (efficient.isEmpty()
                || stock.delay() < efficient.get(efficient.size() - 1).delay() * (1 - 1e-4)) {
              efficient.add(stock);
            }
          }
          return efficient.subList(0, Math.min(MOST_POINTS, efficient.size()));
        });
  }

  /**
   * Samples at the factors, and more closely wherever the best strategy changes. Each keeps its
   * plan's intervals.
   */
  public List<Sample> sweep(
      PlanningProblem.Lever lever, List<Double> factors, List<Evaluation> plans) {
    List<Sample> samples = new ArrayList<>();
    for (double factor : factors) {
      Sample next = sample(lever, factor, plans);
      if (!samples.isEmpty()) {
        refine(samples, next, lever, plans, BISECTIONS);
      }
      samples.add(next);
    }
    return samples;
  }

  /** With both plans held as they are; the most telling input first. */
  public List<Sensitivity> sensitivities(Choice today, Choice plan) {
    ToDoubleFunction<PlanningProblem> saving =
        scaled -> {
          Planner planner = new Planner(scaled);
          return planner.evaluate(today, effort).psez() - planner.evaluate(plan, effort).psez();
        };
    return Stream.of(PlanningProblem.Lever.values())
        .map(
            lever ->
                new Sensitivity(
                    lever,
                    saving.applyAsDouble(problem.scaled(lever, 1 - SWING)),
                    saving.applyAsDouble(problem.scaled(lever, 1 + SWING))))
        .sorted(Comparator.comparingDouble(one -> -Math.abs(one.higher() - one.lower())))
        .toList();
  }

  private void refine(
      List<Sample> samples,
      Sample next,
      PlanningProblem.Lever lever,
      List<Evaluation> plans,
      int depth) {
    Sample last = samples.get(samples.size() - 1);
    if (depth > 0 && !last.best().equals(next.best())) {
      Sample middle = sample(lever, (last.factor() + next.factor()) / 2, plans);
      refine(samples, middle, lever, plans, depth - 1);
      samples.add(middle);
      refine(samples, next, lever, plans, depth - 1);
    }
  }

  private Sample sample(PlanningProblem.Lever lever, double factor, List<Evaluation> plans) {
    PlanningProblem scaled = problem.scaled(lever, factor);
    Map<Strategy, Double> costs = new EnumMap<>(Strategy.class);
    for (Evaluation plan : plans) {
      Strategy strategy = plan.choice().strategies().get(0);
      Optional.ofNullable(
              new Planner(scaled.holding(plan.choice().intervals())).best(strategy, effort).plan())
          .ifPresent(best -> costs.put(strategy, best.psez()));
    }
    List<SharedPool> pools = pools(scaled, plans.get(0).choice());
    double removals =
        pools.stream().mapToDouble(pool -> pool.sum(RepairFlow::removalsPerYear)).sum();
    double good =
        pools.stream()
            .mapToDouble(
                pool -> pool.sum(flow -> flow.removalsPerYear() * flow.noFaultFoundShare()))
            .sum();
    return new Sample(factor, removals == 0 ? 0 : good / removals, costs);
  }

  /** Adds one type at a time to every stock kept so far. */
  private List<Stock> combine(Evaluation plan, UnaryOperator<List<Stock>> keep) {
    List<SharedPool> pools = pools(problem, plan.choice());
    double rest =
        plan.psez()
            - IntStream.range(0, pools.size())
                .mapToDouble(
                    type ->
                        pools
                            .get(type)
                            .presentValue(
                                problem.economics(),
                                plan.choice()
                                    .spares()
                                    .getOrDefault(problem.types().get(type).id(), 0)))
                .sum();
    List<Stock> stocks = List.of(new Stock(0, rest, 0));
    for (SharedPool pool : pools) {
      List<Stock> own =
          IntStream.rangeClosed(0, problem.maxSpares())
              .mapToObj(
                  spares ->
                      new Stock(
                          spares,
                          pool.presentValue(problem.economics(), spares),
                          pool.downtime(spares).delay()))
              .toList();
      stocks =
          keep.apply(
              stocks.stream()
                  .flatMap(
                      one ->
                          own.stream()
                              .map(
                                  other ->
                                      new Stock(
                                          one.spares() + other.spares(),
                                          one.psez() + other.psez(),
                                          one.delay() + other.delay())))
                  .toList());
    }
    return stocks;
  }

  private static List<SharedPool> pools(PlanningProblem problem, Choice choice) {
    return problem.types().stream()
        .map(type -> new SharedPool(problem, type, choice.strategies(), choice.intervals()))
        .toList();
  }
}
