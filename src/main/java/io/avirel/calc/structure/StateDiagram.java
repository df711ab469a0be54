package io.avirel.calc.structure;

import static io.avirel.calc.structure.NodeTable.ONE;
import static io.avirel.calc.structure.NodeTable.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A {@link Structure} as a diagram in which each node has one branch for each state of an element.
 * Its probability needs only products and sums, so a result of 1e-24 keeps its digits.
 *
 * <p>This is a multi-valued decision diagram: A. Srinivasan, T. Kam, S. Malik and R. K. Brayton,
 * "Algorithms for Discrete Function Manipulation" (1990).
 */
public final class StateDiagram {
  /** In an array of states by element: this element is not held in any state. */
  public static final int FREE = -1;

  /**
   * A case in which one element is held in {@code state}, as a deferred unit is held failed.
   *
   * @param weight the weight of that case, where the case with nothing forced has weight 1
   */
  public record Forcing(double weight, int state) {
    public static final Forcing NONE = new Forcing(0, 0);
  }

  @SuppressWarnings("ArrayRecordComponent") // Private, never compared, and read in the hot loop.
  private record StateNode(int element, int[] children) {}

  private final List<Element> elements;

  /** Children come before their parents; the first two entries are the terminals. */
  private final List<StateNode> nodes = new ArrayList<>();

  private final int root;

  StateDiagram(Structure structure) {
    elements = structure.elements();
    nodes.add(new StateNode(elements.size(), new int[0]));
    nodes.add(new StateNode(elements.size(), new int[0]));
    root = convert(structure, structure.root(), new HashMap<>(Map.of(ZERO, ZERO, ONE, ONE)));
  }

  private int convert(Structure structure, int node, Map<Integer, Integer> converted) {
    Integer known = converted.get(node);
    if (known != null) {
      return known;
    }
    int element = structure.elementOf(structure.bdd().top(node));
    int[] children = new int[elements.get(element).states()];
    for (int state = 0; state < children.length; state++) {
      children[state] = convert(structure, structure.follow(node, state), converted);
    }
    nodes.add(new StateNode(element, children));
    converted.put(node, nodes.size() - 1);
    return nodes.size() - 1;
  }

  /** The number of branches, which one evaluation's work is proportional to. */
  public int branches() {
    return nodes.stream().mapToInt(decision -> decision.children().length).sum();
  }

  /** The fewest failed units that cause the failure; empty if nothing can. */
  public OptionalInt fewestFailedUnits() {
    int impossible = elements.size() + 1;
    int[] fewest = new int[nodes.size()];
    Arrays.fill(fewest, impossible);
    fewest[ONE] = 0;
    for (int node = 2; node < fewest.length; node++) {
      StateNode decision = nodes.get(node);
      for (int state = 0; state < decision.children().length; state++) {
        int cost = state > 0 && elements.get(decision.element()).isUnit() ? 1 : 0;
        fewest[node] = Math.min(fewest[node], cost + fewest[decision.children()[state]]);
      }
    }
    return fewest[root] == impossible ? OptionalInt.empty() : OptionalInt.of(fewest[root]);
  }

  /** Whether the failure occurs with the elements in these states, and the free ones working. */
  public boolean occursWith(int[] states) {
    return follow(root, states) == ONE;
  }

  /**
   * Each fault of a free element that completes the failure, when the others are in these states,
   * in which it must not occur yet.
   */
  public List<Logic.Event> completions(int[] states) {
    List<Logic.Event> faults = new ArrayList<>();
    // Only an element on the path that these states take can change where the path ends.
    for (int node = root; node > ONE; node = next(node, states)) {
      StateNode decision = nodes.get(node);
      for (int state = 1;
          states[decision.element()] == FREE && state < decision.children().length;
          state++) {
        if (follow(decision.children()[state], states) == ONE) {
          faults.add(elements.get(decision.element()).faults().get(state - 1));
        }
      }
    }
    return faults;
  }

  private int follow(int start, int[] states) {
    int node = start;
    while (node > ONE) {
      node = next(node, states);
    }
    return node;
  }

  private int next(int node, int[] states) {
    StateNode decision = nodes.get(node);
    return decision.children()[Math.max(0, states[decision.element()])];
  }

  /** Prepares to evaluate {@code lanes} sets of state probabilities side by side. */
  public LaneEvaluator laneEvaluator(int lanes) {
    return new LaneEvaluator(
        nodes.stream().mapToInt(StateNode::element).toArray(),
        nodes.stream().map(StateNode::children).toArray(int[][]::new),
        root,
        lanes);
  }

  /**
   * Prepares to evaluate a weighted sum of cases.
   *
   * @param lanes the number of sets of state probabilities
   * @param forcings one for each element
   */
  public Evaluator evaluator(int lanes, List<Forcing> forcings) {
    return new Evaluator(lanes, forcings);
  }

  /**
   * Computes F₀ + Σ wᵢ·Fᵢ, where F₀ is the probability of the failure and Fᵢ is the same with
   * element i forced. It reuses its arrays, so it is not thread-safe.
   */
  public final class Evaluator {
    private final List<Forcing> forcings;
    private final LaneEvaluator lanes;

    private Evaluator(int lanes, List<Forcing> forcings) {
      this.forcings = List.copyOf(forcings);
      this.lanes = laneEvaluator(lanes);
    }

    /**
     * Fills {@code result} with one value for each lane.
     *
     * @param probabilities indexed by element, state and lane
     * @param outsideWeight the summed weight of forcings whose elements this logic does not use
     */
    public void evaluate(double[][][] probabilities, double outsideWeight, double[] result) {
      double[] free = lanes.evaluate(probabilities);
      Arrays.setAll(result, lane -> (1 + outsideWeight) * free[lane]);
      for (int element = 0; element < forcings.size(); element++) {
        Forcing forcing = forcings.get(element);
        int[] held = new int[forcings.size()];
        Arrays.fill(held, FREE);
        held[element] = forcing.state();
        double[] forced = lanes.evaluateHolding(held, probabilities);
        Arrays.setAll(result, lane -> result[lane] + forcing.weight() * forced[lane]);
      }
    }
  }
}
