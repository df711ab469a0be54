package io.avirel.calc.structure;

import static io.avirel.calc.structure.NodeTable.ONE;
import static io.avirel.calc.structure.NodeTable.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The smallest combinations of events that cause a failure, held as a zero-suppressed diagram so
 * that they can be counted and ranked without being listed. None holds two modes of one unit.
 */
public final class MinimalCutSets {
  private final Structure structure;
  private final NodeTable sets = new NodeTable();
  private final OperationCache differences = new OperationCache();
  private final int root;

  MinimalCutSets(Structure structure) {
    this.structure = structure;
    root = possible(minimal(structure.root(), new HashMap<>()), new HashMap<>());
  }

  public BigInteger count() {
    BigInteger[] counts = new BigInteger[sets.size()];
    counts[ZERO] = BigInteger.ZERO;
    counts[ONE] = BigInteger.ONE;
    for (int node = 2; node <= root; node++) {
      counts[node] = counts[sets.low(node)].add(counts[sets.high(node)]);
    }
    return counts[root];
  }

  /** The {@code most} sets with the largest product of their events' weights, largest first. */
  public List<List<Logic.Event>> heaviest(int most, ToDoubleFunction<Logic.Event> weight) {
    double[] best = new double[sets.size()];
    best[ONE] = 1;
    for (int node = 2; node <= root; node++) {
      double with = weight.applyAsDouble(faultAt(node)) * best[sets.high(node)];
      best[node] = Math.max(best[sets.low(node)], with);
    }
    // Each round finishes the most promising path and queues the turns that it did not take.
    PriorityQueue<PartialSet> open =
        new PriorityQueue<>(Comparator.comparingDouble(set -> -set.weight() * best[set.node()]));
    if (root != ZERO) {
      open.add(new PartialSet(root, 1, List.of()));
    }
    List<List<Logic.Event>> found = new ArrayList<>();
    while (found.size() < most && !open.isEmpty()) {
      PartialSet set = open.remove();
      while (set.node() != ONE) {
        Logic.Event fault = faultAt(set.node());
        double faultWeight = weight.applyAsDouble(fault);
        PartialSet with = set.with(sets.high(set.node()), fault, faultWeight);
        PartialSet without = new PartialSet(sets.low(set.node()), set.weight(), set.events());
        boolean take = faultWeight * best[with.node()] >= best[without.node()];
        if (without.node() != ZERO) {
          open.add(take ? without : with);
        }
        set = take ? with : without;
      }
      found.add(set.events());
    }
    return found;
  }

  /** The units that cause the failure with no other unit failed; conditions may hold. */
  public Set<String> singleFailures() {
    boolean[] needsNoUnit = new boolean[sets.size()];
    needsNoUnit[ONE] = true;
    for (int node = 2; node <= root; node++) {
      needsNoUnit[node] =
          needsNoUnit[sets.low(node)]
              || (faultAt(node) instanceof Logic.ConditionHolds && needsNoUnit[sets.high(node)]);
    }
    boolean[] reachedWithNoUnit = new boolean[sets.size()];
    reachedWithNoUnit[root] = true;
    Set<String> units = new LinkedHashSet<>();
    for (int node = root; node > ONE; node--) {
      if (!reachedWithNoUnit[node]) {
        continue;
      }
      reachedWithNoUnit[sets.low(node)] = true;
      if (!(faultAt(node) instanceof Logic.UnitFailed failed)) {
        reachedWithNoUnit[sets.high(node)] = true;
      } else if (needsNoUnit[sets.high(node)]) {
        units.add(failed.unit());
      }
    }
    return units;
  }

  private record PartialSet(int node, double weight, List<Logic.Event> events) {
    PartialSet with(int next, Logic.Event event, double eventWeight) {
      return new PartialSet(
          next, weight * eventWeight, Stream.concat(events.stream(), Stream.of(event)).toList());
    }
  }

  private Logic.Event faultAt(int node) {
    return structure.fault(sets.variable(node));
  }

  /**
   * The logic is monotone, so a minimal set of the high branch that also solves the low branch is
   * itself one of the low branch's minimal sets, and a plain difference removes it.
   */
  private int minimal(int function, Map<Integer, Integer> known) {
    if (function <= ONE) {
      return function;
    }
    Integer result = known.get(function);
    if (result == null) {
      NodeTable nodes = structure.nodes();
      int without = minimal(nodes.low(function), known);
      int with = difference(minimal(nodes.high(function), known), without);
      result = family(nodes.variable(function), without, with);
      known.put(function, result);
    }
    return result;
  }

  private int difference(int from, int removed) {
    if (from == ZERO || from == removed) {
      return ZERO;
    }
    if (removed == ZERO) {
      return from;
    }
    int known = differences.get(from, removed);
    if (known != OperationCache.MISS) {
      return known;
    }
    int variable = sets.variable(from);
    int result;
    if (variable > sets.variable(removed)) {
      result = difference(from, sets.low(removed));
    } else if (variable < sets.variable(removed)) {
      result = family(variable, difference(sets.low(from), removed), sets.high(from));
    } else {
      int without = difference(sets.low(from), sets.low(removed));
      result = family(variable, without, difference(sets.high(from), sets.high(removed)));
    }
    return differences.put(from, removed, result);
  }

  /** Drops the sets that hold two faults of one element. */
  private int possible(int node, Map<Integer, Integer> known) {
    if (node <= ONE) {
      return node;
    }
    Integer result = known.get(node);
    if (result == null) {
      int element = structure.elementOf(sets.variable(node));
      int rest = sets.high(node);
      while (structure.elementOf(sets.variable(rest)) == element) {
        rest = sets.low(rest);
      }
      result = family(sets.variable(node), possible(sets.low(node), known), possible(rest, known));
      known.put(node, result);
    }
    return result;
  }

  private int family(int variable, int without, int with) {
    return with == ZERO ? without : sets.intern(variable, without, with);
  }
}
