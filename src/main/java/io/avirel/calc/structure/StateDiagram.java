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

  /**
   * Prepares to evaluate several sets of state probabilities side by side, one in each lane.
   *
   * @param lanes the number of sets
   * @param forcings one for each element
   */
  public Evaluator evaluator(int lanes, List<Forcing> forcings) {
    return new Evaluator(lanes, forcings);
  }

  /**
   * Computes F₀ + Σ wᵢ·Fᵢ in one pass, where F₀ is the probability of the failure and Fᵢ is the
   * same with element i forced. It reuses its arrays, so it is not thread-safe.
   */
  public final class Evaluator {
    private final List<Forcing> forcings;
    private final double[][] plain;

    /** For each node, Σ wᵢ·Fᵢ over its own element and all that are tested later. */
    private final double[][] forced;

    /**
     * For each branch, the summed weights of the elements that it jumps over. Forcing one of those
     * leaves the branch's probability as it is.
     */
    private final double[][] skipped;

    private final boolean anyForcing;

    private Evaluator(int lanes, List<Forcing> forcings) {
      this.forcings = List.copyOf(forcings);
      anyForcing = forcings.stream().anyMatch(forcing -> forcing.weight() > 0);
      plain = new double[nodes.size()][lanes];
      forced = new double[nodes.size()][lanes];
      Arrays.fill(plain[ONE], 1);
      skipped = new double[nodes.size()][];
      for (int node = 0; node < skipped.length; node++) {
        StateNode decision = nodes.get(node);
        skipped[node] =
            Arrays.stream(decision.children())
                .mapToDouble(child -> weightBetween(decision.element(), child))
                .toArray();
      }
    }

    private double weightBetween(int element, int node) {
      double sum = 0;
      for (int between = element + 1; between < nodes.get(node).element(); between++) {
        sum += forcings.get(between).weight();
      }
      return sum;
    }

    /**
     * Fills {@code result} with one value for each lane.
     *
     * @param probabilities indexed by element, state and lane
     * @param outsideWeight the summed weight of forcings whose elements this logic does not use
     */
    public void evaluate(double[][][] probabilities, double outsideWeight, double[] result) {
      for (int node = 2; node < plain.length; node++) {
        evaluate(node, probabilities[nodes.get(node).element()]);
      }
      double unforced = 1 + outsideWeight + weightBetween(-1, root);
      for (int lane = 0; lane < result.length; lane++) {
        result[lane] = unforced * plain[root][lane] + forced[root][lane];
      }
    }

    private void evaluate(int node, double[][] stateProbabilities) {
      int[] children = nodes.get(node).children();
      Arrays.fill(plain[node], 0);
      for (int state = 0; state < children.length; state++) {
        if (children[state] != ZERO) {
          addProducts(plain[node], stateProbabilities[state], plain[children[state]]);
        }
      }
      if (anyForcing) {
        evaluateForced(node, stateProbabilities);
      }
    }

    private void evaluateForced(int node, double[][] stateProbabilities) {
      StateNode decision = nodes.get(node);
      Forcing own = forcings.get(decision.element());
      double[] sum = forced[node];
      double[] whenForced = plain[decision.children()[own.state()]];
      for (int lane = 0; lane < sum.length; lane++) {
        sum[lane] = own.weight() * whenForced[lane];
      }
      for (int state = 0; state < decision.children().length; state++) {
        int child = decision.children()[state];
        if (child == ZERO) {
          continue;
        }
        double idle = skipped[node][state];
        double[] probability = stateProbabilities[state];
        double[] childPlain = plain[child];
        double[] childForced = forced[child];
        for (int lane = 0; lane < sum.length; lane++) {
          sum[lane] += probability[lane] * (childForced[lane] + idle * childPlain[lane]);
        }
      }
    }
  }

  private static void addProducts(double[] sum, double[] left, double[] right) {
    for (int lane = 0; lane < sum.length; lane++) {
      sum[lane] += left[lane] * right[lane];
    }
  }
}
