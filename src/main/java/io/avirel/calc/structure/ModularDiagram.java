package io.avirel.calc.structure;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A circuit as decision diagrams, one for each of its {@link Modules}, which keeps them small.
 *
 * <p>In the diagram that uses it, a module is a single variable. Like an event, that variable must
 * be false while no event occurs, so it stands for the module's negation if the module is true
 * then.
 */
final class ModularDiagram {
  private final Circuit circuit;
  private final VariableOrder order;
  private final Bdd bdd;
  private final double[] eventProbabilities;
  private final int nodeLimit;

  /**
   * First, by circuit node, its function for as long as some gate needs it. Then, by level, the
   * function of the module at that level. One array holds both, so that one sweep renumbers both.
   */
  private final int[] functions;

  private final int[] usesLeft;
  private final double @Nullable [] signalProbabilities;
  private int recorded;
  private final int root;

  /** Builds the diagrams. With {@code everyGate}, it also records each gate's probability. */
  ModularDiagram(
      Circuit circuit,
      int top,
      double[] eventProbabilities,
      VariableOrder.Heuristic heuristic,
      Allowance allowance,
      boolean everyGate) {
    this.circuit = circuit;
    this.eventProbabilities = eventProbabilities;
    order = new VariableOrder(circuit, top, heuristic, allowance);
    bdd = new Bdd(allowance);
    nodeLimit = allowance.nodes();
    functions = new int[circuit.size() + order.size()];
    usesLeft = circuit.parents(top);
    signalProbabilities = everyGate ? new double[2 * circuit.size()] : null;
    for (int node = 1; node <= top >> 1; node++) {
      if (usesLeft[node] > 0) {
        build(node);
      }
    }
    tidy(circuit.size());
    bdd.seal();
    root = functions[top >> 1] ^ (top & 1);
  }

  Bdd bdd() {
    return bdd;
  }

  VariableOrder order() {
    return order;
  }

  int root() {
    return root;
  }

  /** The function of the module at a level; false if an event is at that level. */
  int inside(int level) {
    return functions[circuit.size() + level];
  }

  /** The probability of each signal under the top. Only if built with {@code everyGate}. */
  double[] signalProbabilities() {
    return requireNonNull(signalProbabilities).clone();
  }

  /**
   * The probability of each edge's function. A negation gets a sum of its own, because 1 − p would
   * lose its digits when p is near 1.
   */
  double[] probabilities() {
    double[] chances = new double[bdd.edges()];
    chances[NodeTable.ONE] = 1;
    int[] events = IntStream.range(0, order.size()).map(order::event).toArray();
    for (int edge = 4; edge < chances.length; edge += 2) {
      int level = bdd.top(edge);
      double yes = events[level] < 0 ? chances[inside(level)] : eventProbabilities[events[level]];
      double no = events[level] < 0 ? chances[Bdd.not(inside(level))] : 1 - yes;
      chances[edge] = yes * chances[bdd.high(edge)] + no * chances[bdd.low(edge)];
      chances[edge + 1] = yes * chances[bdd.high(edge + 1)] + no * chances[bdd.low(edge + 1)];
    }
    return chances;
  }

  private void build(int node) {
    try {
      functions[node] = resolve(node);
    } catch (NodeTable.Full full) {
      tidy(node);
      if (bdd.edges() / 2.0 > nodeLimit * 0.9) {
        throw full;
      }
      functions[node] = resolve(node);
    }
    circuit.node(2 * node).inputs().forEach(input -> usesLeft[input >> 1]--);
  }

  private int resolve(int node) {
    Circuit.Node gate = circuit.node(2 * node);
    if (gate.kind() == Circuit.Operator.EVENT) {
      return bdd.variable(order.level(node));
    }
    int[] inputs =
        gate.inputs().stream()
            .map(input -> functions[input >> 1] ^ (input & 1))
            .sorted(Comparator.comparingInt(bdd::top))
            .mapToInt(Integer::intValue)
            .toArray();
    int function =
        gate.kind() == Circuit.Operator.XOR
            ? bdd.xor(inputs[0], inputs[1])
            : bdd.atLeast(
                gate.kind() == Circuit.Operator.AND ? inputs.length : gate.number(), inputs);
    if (!order.isModule(node) || function <= NodeTable.ONE) {
      return function;
    }
    functions[circuit.size() + order.level(node)] = function & ~1;
    return bdd.variable(order.level(node)) ^ (function & 1);
  }

  /**
   * Frees the diagrams that no gate from {@code next} onwards needs, after recording their
   * probabilities if those are wanted.
   */
  private void tidy(int next) {
    if (signalProbabilities != null) {
      bdd.sweep(functions);
      double[] chances = probabilities();
      for (; recorded < 2 * next; recorded++) {
        signalProbabilities[recorded] = chances[functions[recorded >> 1] ^ (recorded & 1)];
      }
    }
    IntStream.range(0, next)
        .filter(node -> usesLeft[node] == 0)
        .forEach(node -> functions[node] = NodeTable.ZERO);
    bdd.sweep(functions);
  }
}
