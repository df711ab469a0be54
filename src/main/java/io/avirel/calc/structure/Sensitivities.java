package io.avirel.calc.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Computes every event's {@link Importance} in one pass down the diagram's levels.
 *
 * <p>The top's probability with an event fixed is the sum over the paths that test the event, plus
 * the sum over those that jump over its level. Nothing is subtracted for it, so it is exactly 0
 * where it should be.
 *
 * <p>For importance measures on decision diagrams, see Y. Dutuit and A. Rauzy, "Efficient
 * algorithms to assess component and gate importance in fault tree analysis" (2001).
 */
final class Sensitivities {
  private final ModularDiagram diagram;
  private final Bdd bdd;
  private final VariableOrder order;
  private final double[] chances;

  /** For each edge, the probability that a path from the top of its module arrives there. */
  private final double[] reach;

  /**
   * For each level, what the paths that jump over it add to the top's probability. It is a segment
   * tree, so that a jump over many levels is added in logarithmic time.
   */
  private final double[] jumps;

  private final Importance[] byLevel;

  private Sensitivities(ModularDiagram diagram) {
    this.diagram = diagram;
    bdd = diagram.bdd();
    order = diagram.order();
    chances = diagram.probabilities();
    reach = new double[chances.length];
    jumps = new double[2 * order.size()];
    byLevel = new Importance[order.size()];
  }

  /** Each event's importance, indexed by its number. */
  static List<Importance> of(ModularDiagram diagram, double[] eventProbabilities) {
    return new Sensitivities(diagram).measure(eventProbabilities);
  }

  private List<Importance> measure(double[] eventProbabilities) {
    double total = chances[diagram.root()];
    List<Importance> byEvent =
        new ArrayList<>(
            Collections.nCopies(eventProbabilities.length, Importance.of(total, total, total)));
    // The nodes of one level, as a linked list.
    int[] first = new int[order.size()];
    int[] next = new int[chances.length / 2];
    for (int node = 2; node < next.length; node++) {
      next[node] = first[bdd.top(2 * node)];
      first[bdd.top(2 * node)] = node;
    }
    for (int module = -1; module < order.size(); module++) {
      Importance outer = module < 0 ? Importance.of(total, 0, 1) : byLevel[module];
      int start = module < 0 ? 0 : order.firstInside(module);
      int end = module < 0 ? 1 : order.endInside(module);
      arrive(module < 0 ? diagram.root() : diagram.inside(module), 1, start, end, outer);
      for (int level = start; level < end; level++) {
        int event = order.event(level);
        double yes = event < 0 ? chances[diagram.inside(level)] : eventProbabilities[event];
        double no = event < 0 ? chances[Bdd.not(diagram.inside(level))] : 1 - yes;
        double without = jumpedOver(level);
        double with = without;
        double slope = 0;
        for (int node = first[level]; node != 0; node = next[node]) {
          for (int edge = 2 * node; edge <= 2 * node + 1; edge++) {
            without += reach[edge] * worth(bdd.low(edge), outer);
            with += reach[edge] * worth(bdd.high(edge), outer);
            slope += reach[edge] * difference(bdd.high(edge), bdd.low(edge));
            arrive(bdd.low(edge), reach[edge] * no, level + 1, end, outer);
            arrive(bdd.high(edge), reach[edge] * yes, level + 1, end, outer);
          }
        }
        double birnbaum = slope * outer.birnbaum();
        byLevel[level] = new Importance(total, without, with, birnbaum, birnbaum * yes);
        if (event >= 0) {
          byEvent.set(event, byLevel[level]);
        }
      }
    }
    return byEvent;
  }

  /** The top event's probability, given that the path through the module has reached this edge. */
  private double worth(int edge, Importance module) {
    return chances[edge] * module.with() + chances[Bdd.not(edge)] * module.without();
  }

  /** P(high) − P(low). Near 1 it is taken from the negations, which have more digits there. */
  private double difference(int high, int low) {
    return chances[low] < 0.5
        ? chances[high] - chances[low]
        : chances[Bdd.not(low)] - chances[Bdd.not(high)];
  }

  /** Records that paths reach an edge, having jumped over the levels from {@code from} to it. */
  private void arrive(int edge, double probability, int from, int moduleEnd, Importance module) {
    if (probability == 0) {
      return;
    }
    reach[edge] += probability;
    double amount = probability * worth(edge, module);
    int left = from + order.size();
    int right = Math.min(bdd.top(edge), moduleEnd) + order.size();
    for (; left < right; left >>= 1, right >>= 1) {
      if ((left & 1) == 1) {
        jumps[left++] += amount;
      }
      if ((right & 1) == 1) {
        jumps[--right] += amount;
      }
    }
  }

  private double jumpedOver(int level) {
    double sum = 0;
    for (int at = level + order.size(); at > 0; at >>= 1) {
      sum += jumps[at];
    }
    return sum;
  }
}
