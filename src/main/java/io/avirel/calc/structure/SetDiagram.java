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
 * A function's minimal cut sets: the sets of variables that make it true while all others are
 * false, and have no subset that does. They are held as a diagram, so that they can be counted and
 * ranked without being listed.
 *
 * <p>The algorithm is from A. Rauzy, "New algorithms for fault trees analysis" (1993). The diagram
 * is from S. Minato, "Zero-Suppressed BDDs for Set Manipulation in Combinatorial Problems" (1993).
 */
final class SetDiagram {
  private final Bdd bdd;
  private final boolean monotone;
  private final IntUnaryOperator inside;
  private final NodeTable sets;
  private final OperationCache removals;

  /** Caches {@link #minimal} by edge. It holds the result plus 1, so that 0 means not yet known. */
  private final int[] known;

  /** {@code inside} gives the function of a variable that is a module, and false for an event. */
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

  /** The node that holds the function's minimal sets. */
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

  /** The sets of {@code without}, together with those of {@code with} with the variable added. */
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

  /**
   * A set under construction.
   *
   * @param chosen the variables taken so far
   * @param pending the nodes that must each still supply a set
   * @param best the largest product of weights that it can reach
   */
  private record Partial(@Nullable Link chosen, @Nullable Link pending, double best) {}

  /** A linked list whose {@code product} multiplies the weights of this link and all later ones. */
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
    // Each round completes the best partial set, and queues every branch that it passes by.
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
   * Drops from {@code from} each set that contains a set of {@code removed}. In monotone logic such
   * a set can only be equal to the one that it contains, so the search for proper subsets is
   * skipped.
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
