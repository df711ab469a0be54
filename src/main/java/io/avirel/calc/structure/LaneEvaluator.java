package io.avirel.calc.structure;

import static io.avirel.calc.structure.NodeTable.ONE;
import static io.avirel.calc.structure.NodeTable.ZERO;

import java.util.Arrays;

/**
 * Evaluates a {@link StateDiagram} for many sets of state probabilities at once, one in each lane.
 * It reuses its arrays, the returned ones too, so it is not thread-safe.
 */
public final class LaneEvaluator {
  private final int[] elementOf;
  private final int[][] childrenOf;
  private final int root;

  /** By node and lane, the probability with no element held. */
  private final double[][] free;

  /** By node, the lanes of the latest held case: its free ones, a child's, or its scratch ones. */
  private final double[][] held;

  private final double[][] scratch;
  private long branchesEvaluated;

  LaneEvaluator(int[] elementOf, int[][] childrenOf, int root, int lanes) {
    this.elementOf = elementOf;
    this.childrenOf = childrenOf;
    this.root = root;
    free = new double[elementOf.length][lanes];
    Arrays.fill(free[ONE], 1);
    held = free.clone();
    scratch = new double[elementOf.length][];
  }

  /**
   * The failure's probability in each lane; {@code probabilities} is indexed by element, state and
   * lane.
   */
  public double[] evaluate(double[][][] probabilities) {
    for (int node = ONE + 1; node < free.length; node++) {
      combine(node, probabilities[elementOf[node]], free, free[node]);
    }
    return free[root];
  }

  /**
   * The same with some elements held in a state. Call it after {@link #evaluate}, with the same
   * probabilities: only the nodes above a held element are worked out again.
   *
   * @param states by element, or {@link StateDiagram#FREE}
   */
  public double[] evaluateHolding(int[] states, double[][][] probabilities) {
    for (int node = ONE + 1; node < free.length; node++) {
      int state = states[elementOf[node]];
      if (state != StateDiagram.FREE) {
        held[node] = held[childrenOf[node][state]];
      } else if (hasChangedChild(node)) {
        if (scratch[node] == null) {
          scratch[node] = new double[free[node].length];
        }
        combine(node, probabilities[elementOf[node]], held, scratch[node]);
        held[node] = scratch[node];
      } else {
        held[node] = free[node];
      }
    }
    return held[root];
  }

  /** The work so far, in branches; each was evaluated in every lane. */
  public long branchesEvaluated() {
    return branchesEvaluated;
  }

  private boolean hasChangedChild(int node) {
    for (int child : childrenOf[node]) {
      if (held[child] != free[child]) {
        return true;
      }
    }
    return false;
  }

  private void combine(int node, double[][] stateProbabilities, double[][] byNode, double[] sum) {
    int[] children = childrenOf[node];
    branchesEvaluated += children.length;
    Arrays.fill(sum, 0);
    for (int state = 0; state < children.length; state++) {
      if (children[state] != ZERO) {
        double[] probability = stateProbabilities[state];
        double[] child = byNode[children[state]];
        for (int lane = 0; lane < sum.length; lane++) {
          sum[lane] += probability[lane] * child[lane];
        }
      }
    }
  }
}
