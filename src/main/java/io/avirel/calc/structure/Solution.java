package io.avirel.calc.structure;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The exact probability, importances and minimal cut sets of a circuit over independent events. The
 * circuit is simplified, split into modules and turned into decision diagrams.
 */
public final class Solution {
  /**
   * The first variable order suits most trees. If it needs more steps than this, the second order
   * is tried, and after that the first again with the full allowance.
   */
  private static final long FIRST_TRY_STEPS = 2_000_000;

  /**
   * The minimal cut sets: those that cause the top event when no other event occurs, and have no
   * subset that does.
   *
   * @param mostProbable each as a list of event numbers, the most probable first
   */
  public record CutSets(BigInteger count, List<List<Integer>> mostProbable) {}

  private final ModularDiagram diagram;
  private final double[] eventProbabilities;
  private final boolean coherent;
  private final Allowance allowance;

  /**
   * Solves {@code top}. The recursion can be as deep as the circuit has events or gates, so a large
   * circuit needs a large stack.
   *
   * @param eventProbabilities indexed by event number
   * @throws io.avirel.calc.TooComplexException if the allowance runs out
   */
  public Solution(Circuit circuit, int top, double[] eventProbabilities, Allowance allowance) {
    this.eventProbabilities = eventProbabilities.clone();
    this.allowance = allowance;
    coherent = circuit.isCoherent(top);
    Rewriting simpler = Rewriting.of(circuit, top, allowance);
    diagram = resolve(simpler.circuit(), simpler.top(), this.eventProbabilities, allowance, false);
  }

  /**
   * The probability of every signal under the top, indexed by signal. This is slower than solving
   * the top alone, because the circuit cannot be simplified first.
   *
   * @throws io.avirel.calc.TooComplexException if the allowance runs out
   */
  public static double[] ofEveryGate(
      Circuit circuit, int top, double[] eventProbabilities, Allowance allowance) {
    return resolve(circuit, top, eventProbabilities, allowance, true).signalProbabilities();
  }

  public double probability() {
    return Math.min(1, diagram.probabilities()[diagram.root()]);
  }

  /**
   * Each event's importance, indexed by its number.
   *
   * @throws io.avirel.calc.TooComplexException if the diagram already holds over half of the
   *     allowed nodes
   */
  public List<Importance> importances() {
    if (diagram.bdd().edges() > allowance.nodes()) {
      throw allowance.halved().outOfNodes();
    }
    return Sensitivities.of(diagram, eventProbabilities);
  }

  /**
   * Counts the minimal cut sets, and lists the {@code most} most probable ones.
   *
   * @throws io.avirel.calc.TooComplexException if the allowance runs out
   */
  public CutSets cutSets(int most) {
    SetDiagram sets = new SetDiagram(diagram.bdd(), coherent, diagram::inside, allowance.halved());
    int root = sets.minimal(diagram.root());
    VariableOrder order = diagram.order();
    return new CutSets(
        sets.count(root),
        sets.heaviest(root, most, level -> eventProbabilities[order.event(level)]).stream()
            .map(levels -> levels.stream().map(order::event).toList())
            .toList());
  }

  private static ModularDiagram resolve(
      Circuit circuit, int top, double[] probabilities, Allowance allowance, boolean everyGate) {
    BiFunction<VariableOrder.Heuristic, Allowance, ModularDiagram> attempt =
        (heuristic, within) ->
            new ModularDiagram(circuit, top, probabilities, heuristic, within, everyGate);
    try {
      return attempt.apply(
          VariableOrder.Heuristic.MOST_SHARED, allowance.withSteps(FIRST_TRY_STEPS));
    } catch (Allowance.Exhausted first) {
      try {
        return attempt.apply(VariableOrder.Heuristic.DEEPEST, allowance);
      } catch (Allowance.Exhausted second) {
        return attempt.apply(VariableOrder.Heuristic.MOST_SHARED, allowance);
      }
    }
  }
}
