package io.avirel.calc.structure;

import static io.avirel.calc.structure.NodeTable.ONE;
import static io.avirel.calc.structure.NodeTable.ZERO;

/** Reduced ordered binary decision diagrams over variables 0, 1, 2 …, tested in that order. */
final class Bdd {
  private final NodeTable nodes = new NodeTable();
  private final OperationCache conjunctions = new OperationCache();
  private final OperationCache disjunctions = new OperationCache();

  NodeTable nodes() {
    return nodes;
  }

  int variable(int variable) {
    return nodes.intern(variable, ZERO, ONE);
  }

  int or(int left, int right) {
    return combine(ONE, disjunctions, left, right);
  }

  int and(int left, int right) {
    return combine(ZERO, conjunctions, left, right);
  }

  int atLeast(int threshold, int[] inputs) {
    // reached[k] is "at least k of the inputs taken so far". Later inputs hold later variables, so
    // taking them first keeps each step near the top of the diagram.
    int[] reached = new int[threshold + 1];
    reached[0] = ONE;
    for (int i = inputs.length - 1; i >= 0; i--) {
      int stillUseful = Math.max(1, threshold - i);
      for (int k = Math.min(threshold, inputs.length - i); k >= stillUseful; k--) {
        reached[k] = or(reached[k], and(inputs[i], reached[k - 1]));
      }
    }
    return reached[threshold];
  }

  /** "And" when the absorbing terminal is zero, "or" when it is one. */
  private int combine(int absorbing, OperationCache cache, int left, int right) {
    int first = Math.min(left, right);
    int second = Math.max(left, right);
    if (first == absorbing || second == absorbing) {
      return absorbing;
    }
    if (first <= ONE || first == second) {
      return second;
    }
    int known = cache.get(first, second);
    if (known != OperationCache.MISS) {
      return known;
    }
    int top = Math.min(nodes.variable(first), nodes.variable(second));
    int low = combine(absorbing, cache, given(first, top, false), given(second, top, false));
    int high = combine(absorbing, cache, given(first, top, true), given(second, top, true));
    return cache.put(first, second, low == high ? low : nodes.intern(top, low, high));
  }

  /** The function with {@code variable} fixed; no earlier variable may occur in it. */
  int given(int node, int variable, boolean value) {
    if (nodes.variable(node) != variable) {
      return node;
    }
    return value ? nodes.high(node) : nodes.low(node);
  }
}
