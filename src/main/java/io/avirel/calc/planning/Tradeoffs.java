package io.avirel.calc.planning;

import static java.util.Objects.requireNonNull;

import io.avirel.calc.economy.Strategy;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How a plan's cost would change with other stocks of spares, or with other inputs. */
public final class Tradeoffs {
  /** The share by which {@link #sensitivities} lowers and raises each input. */
  public static final double SWING = 0.2;

  /**
   * One way to stock the pools.
   *
   * @param spares the total over all types
   * @param delay D, the ground hours that removals add to each flight hour
   */
  public record Stock(int spares, double psez, double delay) {}

  /**
   * One point of a {@link #sweep}.
   *
   * @param factor by which the input was scaled
   * @param noFaultFoundShare the share of all removals in which no fault is found
   * @param psez the least PSEZ of each strategy that has a feasible plan
   */
  public record Sample(double factor, double noFaultFoundShare, Map<Strategy, Double> psez) {
    /** The cheapest strategy, or the earliest of equally cheap ones; empty if none is feasible. */
    public Optional<Strategy> best() {
      return psez.keySet().stream()
          .min(
              Comparator.<Strategy>comparingDouble(strategy -> requireNonNull(psez.get(strategy)))
                  .thenComparing(strategy -> strategy));
    }
  }

  /** A plan's saving with one input lowered by {@link #SWING}, and with it raised by as much. */
  public record Sensitivity(PlanningProblem.Lever lever, double lower, double higher) {}

  private final PlanningProblem problem;
  private final Effort effort;

  public Tradeoffs(PlanningProblem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
  }

  /**
   * The least cost of each total number of spares, at the plan's strategy and intervals. Limits and
   * floors are not checked.
   */
  public List<Stock> bySpares(Evaluation plan) {
    return StockCurves.cheapestByTotal(problem, plan);
  }

  /**
   * The stocks that no other beats in both cost and delay, the cheapest first. Those that a chart
   * could not tell apart are left out, and limits and floors are not checked.
   */
  public List<Stock> frontier(Evaluation plan) {
    return StockCurves.costDelayFrontier(problem, plan);
  }

  /**
   * Each strategy's cost with one input scaled by each of {@code factors}, and at more factors in
   * between wherever the best strategy changes. Only the spares are chosen afresh.
   *
   * @param plans one for each strategy to compare, whose intervals are kept; at least one
   */
  public List<Sample> sweep(
      PlanningProblem.Lever lever, List<Double> factors, List<Evaluation> plans) {
    return new StrategySweep(problem, lever, plans, effort).sampleAt(factors);
  }

  /**
   * How the saving of {@code plan} over {@code today} depends on each input, the one with the
   * largest effect first. Neither plan is optimised again.
   */
  public List<Sensitivity> sensitivities(Choice today, Choice plan) {
    return Stream.of(PlanningProblem.Lever.values())
        .map(
            lever ->
                new Sensitivity(
                    lever,
                    saving(problem.scaled(lever, 1 - SWING), today, plan),
                    saving(problem.scaled(lever, 1 + SWING), today, plan)))
        .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.higher() - effect.lower())))
        .toList();
  }

  private double saving(PlanningProblem scaled, Choice today, Choice plan) {
    Planner planner = new Planner(scaled);
    return planner.evaluate(today, effort).psez() - planner.evaluate(plan, effort).psez();
  }
}
