package io.avirel.calc.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Branch and bound over one menu: first every type's interval, and then every type's spares. */
final class PlanSearch {
  private record Branch(int choice, double bound) {}

  private final Menu menu;
  private final Effort effort;
  private final double[] start;
  private final Relaxation cost;
  private final Relaxation priced;
  private final List<Relaxation> excesses;
  private final int[] options;
  private final int[] spares;
  private final long stepsForABound;

  private int[] best = {};
  private double bestCost;
  private double leastLeftOpen = Double.POSITIVE_INFINITY;

  PlanSearch(Menu menu, Effort effort) {
    this.menu = menu;
    this.effort = effort;
    start = menu.atLeast(Map.of(), effort);
    cost = Relaxation.ofCost(menu);
    priced = Relaxation.tuned(menu, start);
    excesses =
        IntStream.range(0, menu.room.length)
            .mapToObj(limit -> Relaxation.ofExcess(menu, limit))
            .toList();
    options = IntStream.generate(() -> Relaxation.UNDECIDED).limit(menu.types.size()).toArray();
    spares = options.clone();
    stepsForABound = 50 + 2L * (excesses.size() + 2) * (start.length + options.length);
    bestCost = menu.ceiling();
  }

  /** Returns whether it found a feasible plan. */
  boolean run() {
    chooseInterval(0, start);
    return best.length > 0;
  }

  boolean isComplete() {
    return isHopeless(leastLeftOpen);
  }

  double gap() {
    return Math.max(0, bestCost - leastLeftOpen);
  }

  void writeBest(Map<String, Integer> intervals, Map<String, Integer> stocks) {
    for (int type = 0; type < options.length; type++) {
      intervals.putAll(menu.types.get(type).interval(best[1 + type]));
      stocks.put(menu.types.get(type).id(), best[1 + options.length + type]);
    }
  }

  private void chooseInterval(int type, double[] measured) {
    if (type == options.length) {
      chooseSpares(
          0,
          menu.measures.stream()
              .mapToDouble(measure -> measure.exact(decided(), effort))
              .toArray());
      return;
    }
    branch(
        options,
        type,
        menu.costs[type].length,
        option ->
            IntStream.range(0, measured.length)
                .mapToDouble(measure -> measured[measure] + menu.rises[measure][type][option])
                .toArray(),
        () -> {
          // Only a branch that its estimate has not ruled out is worth evaluating.
          double[] evaluated = menu.atLeast(decided(), effort);
          effort.spend(2_000L * evaluated.length);
          if (!isHopeless(bound(evaluated))) {
            chooseInterval(type + 1, evaluated);
          }
        });
  }

  private void chooseSpares(int type, double[] measured) {
    if (type < spares.length) {
      branch(
          spares,
          type,
          menu.costs[type][0].length,
          count -> measured,
          () -> chooseSpares(type + 1, measured));
    } else if (excesses.stream().allMatch(excess -> excess.bound(measured, options, spares) <= 0)) {
      double total = cost.bound(measured, options, spares);
      int[] order =
          Stream.of(new int[] {IntStream.of(spares).sum()}, options, spares)
              .flatMapToInt(IntStream::of)
              .toArray();
      if (best.length == 0
          || total < bestCost * (1 - Planner.TIE)
          || (total <= bestCost * (1 + Planner.TIE) && Arrays.compare(order, best) < 0)) {
        best = order;
        bestCost = total;
      }
    }
  }

  /** Tries each value of one decision, the most promising first. */
  private void branch(
      int[] decisions, int type, int values, IntFunction<double[]> estimate, Runnable descend) {
    List<Branch> branches = new ArrayList<>();
    for (int value = 0; value < values; value++) {
      decisions[type] = value;
      branches.add(new Branch(value, bound(estimate.apply(value))));
    }
    branches.sort(Comparator.comparingDouble(Branch::bound));
    for (Branch branch : branches) {
      // The first descent is always finished, so that even a used-up search can give a plan.
      if (effort.isUsedUp() && (best.length > 0 || !branch.equals(branches.get(0)))) {
        leastLeftOpen = Math.min(leastLeftOpen, branch.bound());
      } else if (!isHopeless(branch.bound())) {
        decisions[type] = branch.choice();
        descend.run();
      }
    }
    decisions[type] = Relaxation.UNDECIDED;
  }

  /** No plan that completes the present decisions costs less; infinite if none is feasible. */
  private double bound(double[] measured) {
    double plain = cost.bound(measured, options, spares);
    effort.spend(isHopeless(plain) ? 50 : stepsForABound);
    for (int limit = 0; limit < excesses.size() && !isHopeless(plain); limit++) {
      if (excesses.get(limit).bound(measured, options, spares)
          > Menu.SLACK * menu.constraints.get(limit).most()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return Math.max(plain, priced.bound(measured, options, spares));
  }

  private boolean isHopeless(double bound) {
    return bound > bestCost * (1 + Menu.SLACK);
  }

  private Map<String, Integer> decided() {
    Map<String, Integer> intervals = new HashMap<>();
    for (int type = 0; type < options.length && options[type] != Relaxation.UNDECIDED; type++) {
      intervals.putAll(menu.types.get(type).interval(options[type]));
    }
    return intervals;
  }
}
