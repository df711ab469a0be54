package io.avirel.openpsa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import io.avirel.calc.structure.Allowance;
import io.avirel.calc.structure.Importance;
import io.avirel.calc.structure.Solution;
import io.avirel.openpsa.FaultTree.NodeKind;
import io.avirel.openpsa.FaultTree.TreeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the engine against going through every state of random trees. */
class SolutionTest {
  private static final int EVENTS = 9;
  private static final Offset<Double> CLOSE = offset(1e-12);

  static IntStream seeds() {
    return IntStream.range(0, 300);
  }

  private static FaultTree random(Random random, boolean coherent) {
    List<TreeNode> nodes = new ArrayList<>();
    for (int event = 0; event < EVENTS; event++) {
      nodes.add(new TreeNode("E" + event, "", NodeKind.BASIC, 0, random.nextDouble(), List.of()));
    }
    List<NodeKind> kinds =
        List.of(
            NodeKind.AND,
            NodeKind.OR,
            NodeKind.OR,
            NodeKind.AT_LEAST,
            NodeKind.NAND,
            NodeKind.NOR,
            NodeKind.XOR);
    // Inputs that no gate uses yet are preferred, which makes modules.
    List<Integer> unused = new ArrayList<>(IntStream.range(0, EVENTS).boxed().toList());
    while (unused.size() > 1) {
      List<Integer> inputs =
          Stream.generate(
                  () ->
                      unused.isEmpty() || random.nextInt(5) < 2
                          ? random.nextInt(nodes.size())
                          : (int) unused.remove(random.nextInt(unused.size())))
              .limit(random.nextInt(2, 5))
              .distinct()
              .toList();
      unused.add(nodes.size());
      nodes.add(
          new TreeNode(
              "G",
              "",
              kinds.get(random.nextInt(coherent ? 4 : kinds.size())),
              Math.min(2, inputs.size()),
              0,
              inputs));
    }
    return new FaultTree(nodes, List.of());
  }

  private static boolean holds(FaultTree tree, int place, int state) {
    TreeNode node = tree.nodes().get(place);
    long count = node.inputs().stream().filter(input -> holds(tree, input, state)).count();
    return switch (node.kind()) {
      case BASIC, HOUSE -> (state >> place & 1) == 1;
      case AND -> count == node.inputs().size();
      case NAND -> count < node.inputs().size();
      case OR -> count > 0;
      case NOR, NOT -> count == 0;
      case AT_LEAST -> count >= node.threshold();
      case XOR -> count % 2 == 1;
    };
  }

  private static int[] statesOf(FaultTree tree, int place) {
    return IntStream.range(0, 1 << EVENTS).filter(state -> holds(tree, place, state)).toArray();
  }

  private static double sum(int[] states, double[] chances) {
    return IntStream.of(states)
        .mapToDouble(
            state ->
                IntStream.range(0, EVENTS)
                    .mapToDouble(
                        event -> (state >> event & 1) == 1 ? chances[event] : 1 - chances[event])
                    .reduce(1, (left, right) -> left * right))
        .sum();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyFigureMatchesEnumeration(int seed) {
    FaultTree tree = random(new Random(seed * 7919L), seed % 2 == 0);
    int[] failed = statesOf(tree, tree.nodes().size() - 1);
    Solution solution = tree.solve(Allowance.SMALL);
    assertThat(solution.probability()).isCloseTo(sum(failed, tree.probabilities()), CLOSE);

    for (int event = 0; event < EVENTS; event++) {
      Importance importance = solution.importances().get(event);
      double[] chances = tree.probabilities();
      chances[event] = 0;
      assertThat(importance.without()).isCloseTo(sum(failed, chances), CLOSE);
      chances[event] = 1;
      assertThat(importance.with()).isCloseTo(sum(failed, chances), CLOSE);
      assertThat(importance.birnbaum()).isCloseTo(importance.with() - importance.without(), CLOSE);
      assertThat(importance.gain()).isCloseTo(solution.probability() - importance.without(), CLOSE);
    }

    List<Integer> minimal =
        IntStream.of(failed)
            .filter(
                set ->
                    IntStream.of(failed).noneMatch(other -> other != set && (other & set) == other))
            .boxed()
            .toList();
    Solution.CutSets sets = solution.cutSets(1 << EVENTS);
    assertThat(sets.count()).isEqualTo(minimal.size());
    assertThat(sets.mostProbable())
        .map(set -> set.stream().mapToInt(event -> 1 << event).sum())
        .containsExactlyInAnyOrderElementsOf(minimal);
    assertThat(sets.mostProbable())
        .map(set -> -set.stream().mapToDouble(event -> Math.log(tree.probabilities()[event])).sum())
        .isSorted();

    FaultTree.Wiring wiring = tree.wire();
    double[] bySignal =
        Solution.ofEveryGate(wiring.circuit(), wiring.top(), tree.probabilities(), Allowance.SMALL);
    int gate = EVENTS + seed % (tree.nodes().size() - EVENTS);
    assertThat(bySignal[wiring.signals().get(gate)])
        .isCloseTo(sum(statesOf(tree, gate), tree.probabilities()), CLOSE);
  }

  @Test
  void aFullTableIsSweptAndGivesTheSameAnswer() {
    FaultTree tree = Models.read(Models.tangled(16));
    assertThat(tree.solve(new Allowance(1 << 12, Long.MAX_VALUE, size -> {})).probability())
        .isEqualTo(tree.solve(Allowance.SMALL).probability());
    assertThatThrownBy(() -> tree.solve(new Allowance(1 << 7, Long.MAX_VALUE, size -> {})))
        .hasMessageContaining("128 decision nodes");
  }
}
