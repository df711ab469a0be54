package io.avirel.trees.solving;

import io.avirel.calc.TooComplexException;
import io.avirel.calc.structure.Allowance;
import io.avirel.calc.structure.Importance;
import io.avirel.calc.structure.Solution;
import io.avirel.openpsa.FaultTree;
import io.avirel.openpsa.FaultTree.NodeKind;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that is worked out for an uploaded tree. This is a stored format. A part that would exceed
 * the budget is null; the top's probability is still given.
 *
 * @param nodeProbabilities one for each of the tree's nodes
 */
public record TreeResults(
    double probability,
    boolean coherent,
    @Nullable TreeCutSets cutSets,
    @Nullable List<ImportanceRank> importance,
    @Nullable List<Double> nodeProbabilities) {
  private static final int LISTED = 25;

  public record TreeCutSets(BigInteger count, List<TreeCutSet> leading) {}

  public record TreeCutSet(List<String> events, double probability) {}

  public static TreeResults of(FaultTree tree, Allowance allowance) {
    FaultTree.Wiring wiring = tree.wire();
    // The top's diagram is released before the one for all gates is built, to save memory.
    TreeResults top = ofTop(tree, wiring, allowance);
    return new TreeResults(
        top.probability,
        top.coherent,
        top.cutSets,
        top.importance,
        ifAffordable(
            () -> {
              double[] bySignal =
                  Solution.ofEveryGate(
                      wiring.circuit(), wiring.top(), tree.probabilities(), allowance);
              return wiring.signals().stream()
                  .map(signal -> Math.min(1, bySignal[signal]))
                  .toList();
            }));
  }

  private static TreeResults ofTop(FaultTree tree, FaultTree.Wiring wiring, Allowance allowance) {
    Solution solution = tree.solve(allowance);
    List<ImportanceRank> ranks = ifAffordable(() -> ranks(tree, solution.importances()));
    return new TreeResults(
        solution.probability(),
        wiring.circuit().isCoherent(wiring.top()),
        ifAffordable(() -> cutSets(tree, solution.cutSets(LISTED))),
        ranks,
        null);
  }

  private static List<ImportanceRank> ranks(FaultTree tree, List<Importance> importances) {
    List<FaultTree.TreeNode> nodes = tree.nodes();
    return IntStream.range(0, nodes.size())
        .filter(place -> nodes.get(place).kind() == NodeKind.BASIC)
        .mapToObj(
            place ->
                ImportanceRank.of(
                    nodes.get(place).name(), nodes.get(place).label(), importances.get(place)))
        .sorted(ImportanceRank.BEST_FIRST)
        .toList();
  }

  private static TreeCutSets cutSets(FaultTree tree, Solution.CutSets sets) {
    return new TreeCutSets(
        sets.count(),
        sets.mostProbable().stream()
            .map(places -> places.stream().sorted().map(tree.nodes()::get).toList())
            .map(
                events ->
                    new TreeCutSet(
                        events.stream().map(FaultTree.TreeNode::name).toList(),
                        events.stream()
                            .mapToDouble(FaultTree.TreeNode::probability)
                            .reduce(1, (left, right) -> left * right)))
            .toList());
  }

  private static <T> @Nullable T ifAffordable(Supplier<T> part) {
    try {
      return part.get();
    } catch (TooComplexException pastTheBudget) {
      return null;
    }
  }
}
