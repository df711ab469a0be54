package io.avirel.calc.structure;

import static io.avirel.calc.structure.NodeTable.ONE;
import static io.avirel.calc.structure.NodeTable.ZERO;

/**
 * Reduced ordered binary decision diagrams over the variables 0, 1, 2 …, tested in that order.
 *
 * <p>A function is held as an edge: twice a node's id, plus 1 if it is negated. So 0 is false, 1 is
 * true, and negating only flips a bit. A node's low edge is never negated, so a function is false
 * with all variables false exactly when its edge is even.
 *
 * <p>The diagrams and their operations are from R. E. Bryant, "Graph-Based Algorithms for Boolean
 * Function Manipulation" (1986). Negated edges, the node table and the cache are from K. S. Brace,
 * R. L. Rudell and R. E. Bryant, "Efficient Implementation of a BDD Package" (1990).
 */
final class Bdd {
  private final NodeTable nodes;
  private OperationCache conjunctions;

  Bdd(Allowance allowance) {
    nodes = new NodeTable(allowance);
    conjunctions = new OperationCache(allowance);
  }

  /** One more than the largest edge. */
  int edges() {
    return 2 * nodes.size();
  }

  /** The first variable that the function tests. */
  int top(int function) {
    return nodes.variable(function >> 1);
  }

  /** The function with its top variable false. */
  int low(int function) {
    return nodes.low(function >> 1) ^ (function & 1);
  }

  /** The function with its top variable true. */
  int high(int function) {
    return nodes.high(function >> 1) ^ (function & 1);
  }

  int variable(int variable) {
    return node(variable, ZERO, ONE);
  }

  static int not(int function) {
    return function ^ 1;
  }

  int or(int left, int right) {
    return not(and(not(left), not(right)));
  }

  int xor(int left, int right) {
    return or(and(left, not(right)), and(not(left), right));
  }

  int and(int left, int right) {
    int first = Math.min(left, right);
    int second = Math.max(left, right);
    if (first <= ONE) {
      return first == ZERO ? ZERO : second;
    } else if (first >> 1 == second >> 1) {
      return first == second ? first : ZERO;
    }
    int known = conjunctions.get(first, second);
    if (known != OperationCache.MISS) {
      return known;
    }
    int firstTop = top(first);
    int secondTop = top(second);
    int low =
        and(
            firstTop <= secondTop ? low(first) : first,
            secondTop <= firstTop ? low(second) : second);
    int high =
        and(
            firstTop <= secondTop ? high(first) : first,
            secondTop <= firstTop ? high(second) : second);
    // If the result is one of the operands, the node table need not be searched.
    int result =
        firstTop <= secondTop && low == low(first) && high == high(first)
            ? first
            : secondTop <= firstTop && low == low(second) && high == high(second)
                ? second
                : node(Math.min(firstTop, secondTop), low, high);
    return conjunctions.put(first, second, result);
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

  /** Frees the nodes that these functions do not use, and updates the array to their new edges. */
  void sweep(int[] functions) {
    nodes.sweep(functions);
    conjunctions.clear();
  }

  /** Frees the memory that only building needs. No function can be built afterwards. */
  void seal() {
    conjunctions = new OperationCache(Allowance.SMALL);
    nodes.seal();
  }

  private int node(int variable, int low, int high) {
    int negated = low & 1;
    return low == high ? low : nodes.intern(variable, low ^ negated, high ^ negated) << 1 | negated;
  }
}
