package io.avirel.calc.structure;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;

/** A circuit over independent events, resolved exactly. */
public final class Solution {
  /**
   * The usual order is the best on most trees; one that it has not solved by now gets the other.
   */
  private static final long FIRST_TRY_STEPS = 2_000_000;

  /** Minimal cut sets: the smallest sets of events that cause the top when no other occurs. */
  public record CutSets(BigInteger count, List<List<Integer>> mostProbable) {}

  private final ModularDiagram diagram;
  private final double[] eventProbabilities;
  private final boolean coherent;
  private final Allowance allowance;

  /**
   * Resolves {@code top}. Recursion is as deep as the circuit has events or gates.
   *
   * @param eventProbabilities by event number
   * @throws TooComplexException past the allowance
   */
  public Solution(Circuit circuit, int top, double[] eventProbabilities, Allowance allowance) {
    this.eventProbabilities = eventProbabilities.clone();
    this.allowance = allowance;
    coherent = circuit.isCoherent(top);
    Rewriting simpler = Rewriting.of(circuit, top, allowance);
    diagram = resolve(simpler.circuit(), simpler.top(), this.eventProbabilities, allowance, false);
  }

  /** By signal, for all under the top. Slower than the top alone, as no gate may be rewritten. */
  public static double[] ofEveryGate(
      Circuit circuit, int top, double[] eventProbabilities, Allowance allowance) {
    return resolve(circuit, top, eventProbabilities, allowance, true).signalProbabilities();
  }

  public double probability() {
    return Math.min(1, diagram.probabilities()[diagram.root()]);
  }

  /** By event number. */
  public List<Importance> importances() {
    if (diagram.bdd().edges() > allowance.nodes()) {
      throw allowance.halved().outOfNodes();
    }
    return Sensitivities.of(diagram, eventProbabilities);
  }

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
    BiFunction<VariableOrder.Rule, Allowance, ModularDiagram> attempt =
        (rule, within) -> new ModularDiagram(circuit, top, probabilities, rule, within, everyGate);
    try {
      return attempt.apply(VariableOrder.Rule.MOST_SHARED, allowance.withSteps(FIRST_TRY_STEPS));
    } catch (Allowance.Exhausted first) {
      try {
        return attempt.apply(VariableOrder.Rule.DEEPEST, allowance);
      } catch (Allowance.Exhausted second) {
        return attempt.apply(VariableOrder.Rule.MOST_SHARED, allowance);
      }
    }
  }
}
