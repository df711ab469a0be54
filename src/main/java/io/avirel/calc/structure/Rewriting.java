package io.avirel.calc.structure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rewrites a circuit by the laws of Boolean algebra into an equivalent one that is cheaper to
 * solve. Each pass builds a new circuit, and the passes repeat while the circuit shrinks.
 */
record Rewriting(Circuit circuit, int top) {
  private static final int MAX_ROUNDS = 6;

  private interface AndGateRule {
    /** The replacement for an "and" gate, whose inputs are already in the new circuit. */
    int apply(Circuit into, int oldNode, List<Integer> inputs);
  }

  static Rewriting of(Circuit circuit, int top, Allowance allowance) {
    Rewriting best = new Rewriting(circuit, top).merged();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Rewriting next = best.factored(allowance).merged().bundled().merged();
      if (next.wires() >= best.wires()) {
        break;
      }
      best = next;
    }
    return best.bundled();
  }

  /** Flattens nested gates: an "and" takes over the inputs of an "and" that nothing else uses. */
  private Rewriting merged() {
    int[] parents = circuit.parents(top);
    return rebuild(
        (into, old, inputs) -> {
          List<Integer> olds = circuit.node(2 * old).inputs();
          List<Integer> flat = new ArrayList<>();
          for (int index = 0; index < inputs.size(); index++) {
            int input = inputs.get(index);
            boolean merges =
                (input & 1) == 0
                    && into.node(input).kind() == Circuit.Operator.AND
                    && parents[olds.get(index) >> 1] == 1;
            flat.addAll(merges ? into.node(input).inputs() : List.of(input));
          }
          return into.and(flat);
        });
  }

  /**
   * Takes out shared inputs: {@code (a | x) & (a | y)} becomes {@code a | (x & y)}, and {@code a &
   * (a | x)} becomes {@code a}.
   */
  private Rewriting factored(Allowance allowance) {
    return rebuild((into, old, inputs) -> factor(into, inputs, allowance));
  }

  private static int factor(Circuit into, List<Integer> given, Allowance allowance) {
    Set<Integer> inputs = new LinkedHashSet<>(given);
    inputs.removeIf(
        input ->
            isOr(into, input)
                && into.node(input).inputs().stream()
                    .anyMatch(inner -> inputs.contains(Circuit.not(inner))));
    while (true) {
      allowance.goOn();
      Map<Integer, List<Integer>> holders = new LinkedHashMap<>();
      inputs.stream()
          .filter(input -> isOr(into, input))
          .forEach(
              input ->
                  into.node(input)
                      .inputs()
                      .forEach(
                          inner ->
                              holders
                                  .computeIfAbsent(inner, unused -> new ArrayList<>())
                                  .add(input)));
      List<Integer> sharing =
          holders.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
      if (sharing.size() < 2) {
        return into.and(inputs);
      }
      Set<Integer> common = new LinkedHashSet<>(into.node(sharing.get(0)).inputs());
      sharing.forEach(input -> common.retainAll(new HashSet<>(into.node(input).inputs())));
      int rests =
          factor(
              into,
              sharing.stream()
                  .map(
                      input ->
                          Circuit.not(
                              into.and(
                                  into.node(input).inputs().stream()
                                      .filter(inner -> !common.contains(inner))
                                      .toList())))
                  .toList(),
              allowance);
      common.add(Circuit.not(rests));
      sharing.forEach(inputs::remove);
      inputs.add(Circuit.not(into.and(common)));
    }
  }

  /**
   * Groups independent inputs that are used by exactly the same gates under one new gate, which is
   * often a module.
   */
  private Rewriting bundled() {
    int[] parents = circuit.parents(top);
    Map<Integer, List<Integer>> users = new HashMap<>();
    for (int node = 1; node < parents.length; node++) {
      Circuit.Node gate = circuit.node(2 * node);
      for (int input : parents[node] > 0 ? gate.inputs() : List.<Integer>of()) {
        users
            .computeIfAbsent(input, unused -> new ArrayList<>())
            .add(gate.kind() == Circuit.Operator.AND ? node : -input);
      }
    }
    boolean[] independent = Modules.of(circuit, top);
    return rebuild(
        (into, old, inputs) -> {
          List<Integer> olds = circuit.node(2 * old).inputs();
          Map<List<Integer>, List<Integer>> bundles = new LinkedHashMap<>();
          for (int index = 0; index < inputs.size(); index++) {
            int input = olds.get(index);
            boolean free = independent[input >> 1] && !users.containsKey(Circuit.not(input));
            bundles
                .computeIfAbsent(
                    free ? requireNonNull(users.get(input)) : List.of(0, index),
                    unused -> new ArrayList<>())
                .add(inputs.get(index));
          }
          return into.and(bundles.values().stream().map(into::and).toList());
        });
  }

  private Rewriting rebuild(AndGateRule rule) {
    int[] parents = circuit.parents(top);
    Circuit into = new Circuit();
    int[] signals = new int[parents.length];
    for (int node = 1; node < signals.length; node++) {
      if (parents[node] > 0) {
        Circuit.Node old = circuit.node(2 * node);
        List<Integer> inputs =
            old.inputs().stream().map(input -> signals[input >> 1] ^ (input & 1)).toList();
        signals[node] =
            old.kind() == Circuit.Operator.AND
                ? rule.apply(into, node, inputs)
                : into.like(old, inputs);
      }
    }
    return new Rewriting(into, signals[top >> 1] ^ (top & 1));
  }

  /** The circuit's size, as the number of connections between its nodes. */
  private int wires() {
    return IntStream.of(circuit.parents(top)).sum();
  }

  private static boolean isOr(Circuit circuit, int signal) {
    return (signal & 1) == 1 && circuit.node(signal).kind() == Circuit.Operator.AND;
  }
}
