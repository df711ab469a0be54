package io.avirel.calc.structure;

import static io.avirel.calc.structure.NodeTable.ONE;
import static io.avirel.calc.structure.NodeTable.ZERO;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The minimal sets of variables that make a function true while all others are false, as a
 * zero-suppressed diagram, so that they can be counted and ranked without being listed.
 */
final class SetDiagram {
  private final Bdd bdd;
  private final boolean monotone;
  private final IntUnaryOperator inside;
  private final NodeTable sets;
  private final OperationCache removals;

  /** By edge: one more than the node of its minimal sets, once known. */
  private final int[] known;

  /** {@code inside} gives the function that a variable stands for, or false for a plain one. */
  SetDiagram(Bdd bdd, boolean monotone, IntUnaryOperator inside, Allowance allowance) {
    this.bdd = bdd;
    this.monotone = monotone;
    this.inside = inside;
    sets = new NodeTable(allowance);
    removals = new OperationCache(allowance);
    known = new int[bdd.edges()];
  }

  NodeTable nodes() {
    return sets;
  }

  int minimal(int function) {
    // A negated edge is true with nothing failed, so the empty set is its only minimal one.
    if (function == ZERO || (function & 1) == 1) {
      return function & 1;
    }
    if (known[function] == 0) {
      int variable = bdd.top(function);
      // A module's sets are made first, so that they have smaller ids than any node that uses them.
      minimal(inside.applyAsInt(variable));
      int without = minimal(bdd.low(function));
      known[function] = 1 + family(variable, without, remove(minimal(bdd.high(function)), without));
    }
    return known[function] - 1;
  }

  int family(int variable, int without, int with) {
    return with == ZERO ? without : sets.intern(variable, without, with);
  }

  BigInteger count(int root) {
    BigInteger[] counts = new BigInteger[sets.size()];
    counts[ZERO] = BigInteger.ZERO;
    counts[ONE] = BigInteger.ONE;
    for (int node = 2; node <= root; node++) {
      BigInteger with = counts[sets.high(node)];
      counts[node] =
          counts[sets.low(node)].add(
              module(node) == ZERO ? with : with.multiply(counts[module(node)]));
    }
    return counts[root];
  }

  /** A set in the making: the variables chosen, and the nodes from which the rest must come. */
  private record Partial(@Nullable Link chosen, @Nullable Link pending, double best) {}

  /** {@code product} is of the weights of this and all later links. */
  private record Link(int value, double product, @Nullable Link rest) {
    static Link of(int value, double weight, @Nullable Link rest) {
      return new Link(value, weight * productOf(rest), rest);
    }

    static double productOf(@Nullable Link link) {
      return link == null ? 1 : link.product;
    }
  }

  /** The {@code most} sets with the largest product of their variables' weights, largest first. */
  List<List<Integer>> heaviest(int root, int most, IntToDoubleFunction weight) {
    double[] best = new double[sets.size()];
    best[ONE] = 1;
    IntToDoubleFunction taken =
        node ->
            module(node) == ZERO ? weight.applyAsDouble(sets.variable(node)) : best[module(node)];
    for (int node = 2; node <= root; node++) {
      best[node] =
          Math.max(best[sets.low(node)], taken.applyAsDouble(node) * best[sets.high(node)]);
    }
    // Each round finishes the most promising path and queues the turns that it did not take.
    PriorityQueue<Partial> open =
        new PriorityQueue<>(Comparator.comparingDouble(set -> -set.best()));
    if (root != ZERO) {
      open.add(partial(null, Link.of(root, best[root], null)));
    }
    List<List<Integer>> found = new ArrayList<>();
    while (found.size() < most && !open.isEmpty()) {
      Partial set = open.remove();
      for (Link pending = set.pending(); pending != null; pending = set.pending()) {
        int node = pending.value();
        if (node == ONE) {
          set = partial(set.chosen(), pending.rest());
          continue;
        }
        double own = taken.applyAsDouble(node);
        Link after = Link.of(sets.high(node), best[sets.high(node)], pending.rest());
        Partial with =
            module(node) == ZERO
                ? partial(Link.of(sets.variable(node), own, set.chosen()), after)
                : partial(set.chosen(), Link.of(module(node), own, after));
        Partial without =
            partial(set.chosen(), Link.of(sets.low(node), best[sets.low(node)], pending.rest()));
        boolean take = own * best[sets.high(node)] >= best[sets.low(node)];
        if (sets.low(node) != ZERO) {
          open.add(take ? without : with);
        }
        set = take ? with : without;
      }
      Deque<Integer> variables = new ArrayDeque<>();
      for (Link link = set.chosen(); link != null; link = link.rest()) {
        variables.addFirst(link.value());
      }
      found.add(List.copyOf(variables));
    }
    return found;
  }

  private static Partial partial(@Nullable Link chosen, @Nullable Link pending) {
    return new Partial(chosen, pending, Link.productOf(chosen) * Link.productOf(pending));
  }

  private int module(int node) {
    return minimal(inside.applyAsInt(sets.variable(node)));
  }

  /**
   * Drops the sets that hold one of {@code removed}. In monotone logic, a minimal set of the high
   * branch that solves the low branch is itself minimal there, so only equal sets need finding.
   */
  private int remove(int from, int removed) {
    if (from == ZERO || from == removed || (removed == ONE && !monotone)) {
      return ZERO;
    } else if (removed == ZERO) {
      return from;
    }
    int result = removals.get(from, removed);
    if (result != OperationCache.MISS) {
      return result;
    }
    int variable = sets.variable(from);
    if (variable > sets.variable(removed)) {
      result = remove(from, sets.low(removed));
    } else {
      boolean shared = variable == sets.variable(removed);
      int lacking = shared ? sets.low(removed) : removed;
      int with = shared ? remove(sets.high(from), sets.high(removed)) : sets.high(from);
      result =
          family(
              variable, remove(sets.low(from), lacking), monotone ? with : remove(with, lacking));
    }
    return removals.put(from, removed, result);
  }
}
