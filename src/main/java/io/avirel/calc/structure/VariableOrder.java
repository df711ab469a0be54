package io.avirel.calc.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order in which a diagram tests events and modules, on which its size depends. A variable's
 * place in the order is its level. The variables inside a module have adjacent levels, which come
 * after the module's own.
 *
 * <p>Variables are placed as a depth-first walk meets them, as in M. Fujita et al., "Evaluation and
 * Improvements of Boolean Comparison Method Based on Binary Decision Diagrams". A {@link Heuristic}
 * steers the walk.
 */
final class VariableOrder {
  /** Which input of a gate a depth-first walk takes next. */
  enum Heuristic {
    /** The one with the fewest new variables in proportion to those that are already placed. */
    MOST_SHARED,
    /** The one with the most layers of gates under it. */
    DEEPEST
  }

  /** What {@link #score} would give a single new variable: (1 + 1)/(0 + 1). */
  private static final double LONE_VARIABLE = 2;

  private final Circuit circuit;
  private final boolean[] modules;
  private final Heuristic heuristic;
  private final Allowance allowance;
  private final int[] depths;
  private final BitSet[] supports;
  private final BitSet visited = new BitSet();
  private final List<Integer> nodeAtLevel = new ArrayList<>();
  private final int[] levels;
  private final int[] firstInside;
  private final int[] endInside;

  VariableOrder(Circuit circuit, int top, Heuristic heuristic, Allowance allowance) {
    this.circuit = circuit;
    this.heuristic = heuristic;
    this.allowance = allowance;
    modules = Modules.of(circuit, top);
    depths = new int[circuit.size()];
    supports = new BitSet[circuit.size()];
    levels = new int[circuit.size()];
    firstInside = new int[circuit.size()];
    endInside = new int[circuit.size()];
    measure();
    place(top >> 1);
    for (int level = 0; level < size(); level++) {
      firstInside[level] = size();
      walk(nodeAtLevel.get(level));
      endInside[level] = size();
    }
  }

  int size() {
    return nodeAtLevel.size();
  }

  boolean isModule(int node) {
    return modules[node];
  }

  int level(int node) {
    return levels[node];
  }

  /** The number of the event at a level, or -1 if a gate stands there. */
  int event(int level) {
    Circuit.Node node = circuit.node(2 * nodeAtLevel.get(level));
    return node.kind() == Circuit.Operator.EVENT ? node.number() : -1;
  }

  /** The first level of the variables inside the module at this level. */
  int firstInside(int level) {
    return firstInside[level];
  }

  /** One past the last level of the variables inside the module at this level. */
  int endInside(int level) {
    return endInside[level];
  }

  /** Finds each gate's depth, and its support: the events and modules that it depends on. */
  private void measure() {
    for (int node = 1; node < circuit.size(); node++) {
      if (!modules[node]) {
        supports[node] = new BitSet();
        for (int input : circuit.node(2 * node).inputs()) {
          depths[node] = Math.max(depths[node], depths[input >> 1] + 1);
          if (modules[input >> 1]) {
            supports[node].set(input >> 1);
          } else {
            supports[node].or(supports[input >> 1]);
          }
        }
      }
    }
  }

  private void walk(int node) {
    List<Integer> gates = new ArrayList<>();
    Deque<Integer> variables = new ArrayDeque<>();
    circuit
        .node(2 * node)
        .inputs()
        .forEach(input -> (modules[input >> 1] ? variables : gates).add(input >> 1));
    while (!gates.isEmpty()) {
      allowance.goOn();
      double[] scores = gates.stream().mapToDouble(this::score).toArray();
      int best =
          IntStream.range(0, scores.length)
              .reduce(0, (one, other) -> scores[other] < scores[one] ? other : one);
      if (scores[best] > LONE_VARIABLE && !variables.isEmpty()) {
        place(variables.remove());
        continue;
      }
      int gate = gates.remove(best);
      if (!visited.get(gate)) {
        visited.set(gate);
        walk(gate);
      }
    }
    variables.forEach(this::place);
  }

  /** The walk takes the gate with the lowest score first. */
  private double score(int gate) {
    if (heuristic == Heuristic.DEEPEST) {
      return -depths[gate];
    }
    BitSet unplaced = (BitSet) supports[gate].clone();
    unplaced.andNot(visited);
    int all = supports[gate].cardinality();
    int added = unplaced.cardinality();
    // The small term gives a tie to the larger gate.
    return (added + 1.0) / (all - added + 1) - 1e-6 * all;
  }

  private void place(int node) {
    if (!visited.get(node)) {
      visited.set(node);
      levels[node] = size();
      nodeAtLevel.add(node);
    }
  }
}
