package io.avirel.calc.structure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A fault tree as a graph of gates, which may share inputs and be negated.
 *
 * <p>Events and gates are referred to by signals. A signal is twice a node's number, plus 1 if it
 * is negated; 0 is false and 1 is true. Equal gates are stored once, constant inputs are simplified
 * away, and a gate always has a larger number than its inputs.
 */
public final class Circuit {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  /** There is no "or": it is stored as the negated "and" of its negated inputs. */
  enum Operator {
    EVENT,
    AND,
    AT_LEAST,
    XOR
  }

  /** {@code number} is the event's number, or the threshold of an "at least" gate. */
  record Node(Operator kind, int number, List<Integer> inputs) {}

  private final List<Node> nodes =
      new ArrayList<>(List.of(new Node(Operator.EVENT, -1, List.of())));
  private final Map<Node, Integer> signals = new HashMap<>();

  public static int not(int signal) {
    return signal ^ 1;
  }

  public int event(int number) {
    return make(Operator.EVENT, number, List.of());
  }

  public int and(Collection<Integer> inputs) {
    Set<Integer> distinct = new LinkedHashSet<>(inputs);
    distinct.remove(TRUE);
    if (distinct.contains(FALSE)
        || distinct.stream().anyMatch(input -> distinct.contains(not(input)))) {
      return FALSE;
    }
    return distinct.size() > 1
        ? make(Operator.AND, 0, List.copyOf(distinct))
        : distinct.stream().findFirst().orElse(TRUE);
  }

  public int or(Collection<Integer> inputs) {
    return not(and(inputs.stream().map(Circuit::not).toList()));
  }

  /** True if at least {@code threshold} inputs are. An input that is given twice counts twice. */
  public int atLeast(int threshold, List<Integer> inputs) {
    List<Integer> open = inputs.stream().filter(input -> input > TRUE).toList();
    int needed = threshold - Collections.frequency(inputs, TRUE);
    if (needed <= 0 || needed > open.size()) {
      return needed <= 0 ? TRUE : FALSE;
    }
    return needed == 1
        ? or(open)
        : needed == open.size() ? and(open) : make(Operator.AT_LEAST, needed, open);
  }

  public int xor(int left, int right) {
    if (Math.min(left, right) <= TRUE || left >> 1 == right >> 1) {
      return left ^ right;
    }
    return make(Operator.XOR, 0, List.of(left, right));
  }

  /** Whether no event under the signal is negated, so that a further failure can never undo it. */
  public boolean isCoherent(int signal) {
    boolean[] reached = new boolean[2 * size()];
    reached[signal] = true;
    for (int at = signal | 1; at > TRUE; at--) {
      Node node = node(at);
      if (reached[at]
          && (node.kind() == Operator.XOR || (node.kind() == Operator.EVENT && (at & 1) == 1))) {
        return false;
      }
      for (int input : reached[at] ? node.inputs() : List.<Integer>of()) {
        reached[input ^ (at & 1)] = true;
      }
    }
    return true;
  }

  /**
   * Writes a coherent signal out as a tree, repeating shared gates. Empty if the signal is
   * constant, or the tree would have over {@code maxEvents} leaves or be deeper than {@link
   * Logic#MAX_DEPTH}.
   *
   * @param events gives the leaf for an event's number
   */
  public Optional<Logic> toLogic(int signal, IntFunction<Logic> events, int maxEvents) {
    long[] leaves = new long[size()];
    int[] depths = new int[size()];
    for (int node = 1; node <= signal >> 1; node++) {
      List<Integer> inputs = nodes.get(node).inputs();
      leaves[node] =
          inputs.isEmpty()
              ? 1
              : Math.min(
                  Integer.MAX_VALUE, inputs.stream().mapToLong(input -> leaves[input >> 1]).sum());
      depths[node] = 1 + inputs.stream().mapToInt(input -> depths[input >> 1]).max().orElse(0);
    }
    return signal <= TRUE
            || leaves[signal >> 1] > maxEvents
            || depths[signal >> 1] > Logic.MAX_DEPTH
        ? Optional.empty()
        : Optional.of(writeOut(signal, events));
  }

  private Logic writeOut(int signal, IntFunction<Logic> events) {
    Node node = node(signal);
    List<Logic> inputs =
        node.inputs().stream().map(input -> writeOut(input ^ (signal & 1), events)).toList();
    boolean negated = (signal & 1) == 1;
    if (node.kind() == Operator.AND) {
      return negated ? Logic.any(inputs) : Logic.all(inputs);
    }
    return inputs.isEmpty()
        ? events.apply(node.number())
        : Logic.atLeast(negated ? inputs.size() - node.number() + 1 : node.number(), inputs);
  }

  int size() {
    return nodes.size();
  }

  Node node(int signal) {
    return nodes.get(signal >> 1);
  }

  /**
   * How often each node is used: once for each gate under the roots that takes it as an input, and
   * once for being a root. A node that the roots do not reach has 0.
   */
  int[] parents(int... roots) {
    int[] parents = new int[size()];
    IntStream.of(roots).forEach(root -> parents[root >> 1]++);
    for (int node = size() - 1; node > 0; node--) {
      if (parents[node] > 0) {
        nodes.get(node).inputs().forEach(input -> parents[input >> 1]++);
      }
    }
    return parents;
  }

  /** Makes a node like the given one, but with these inputs. */
  int like(Node node, List<Integer> inputs) {
    return switch (node.kind()) {
      case EVENT -> event(node.number());
      case AND -> and(inputs);
      case AT_LEAST -> atLeast(node.number(), inputs);
      case XOR -> xor(inputs.get(0), inputs.get(1));
    };
  }

  private int make(Operator kind, int number, List<Integer> inputs) {
    return signals.computeIfAbsent(
        new Node(kind, number, inputs.stream().sorted().toList()),
        unused -> {
          nodes.add(new Node(kind, number, inputs));
          return 2 * (nodes.size() - 1);
        });
  }
}
