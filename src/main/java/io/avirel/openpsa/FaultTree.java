package io.avirel.openpsa;

import io.avirel.calc.structure.Allowance;
import io.avirel.calc.structure.Circuit;
import io.avirel.calc.structure.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One top gate and all under it, with every probability worked out.
 *
 * @param nodes inputs come before their gates, and the top is last
 * @param otherTops the model's other gates that no gate uses
 */
public record FaultTree(List<TreeNode> nodes, List<String> otherTops) {
  public enum NodeKind {
    BASIC,
    HOUSE,
    AND,
    OR,
    AT_LEAST,
    NOT,
    XOR,
    NAND,
    NOR
  }

  /**
   * An event or a gate.
   *
   * @param name empty for a formula written inside another
   * @param probability an event's; a house event's is 0 or 1
   */
  public record TreeNode(
      String name,
      String label,
      NodeKind kind,
      int threshold,
      double probability,
      List<Integer> inputs) {}

  /** The tree as a circuit whose event numbers are the nodes' places, and each node's signal. */
  public record Wiring(Circuit circuit, List<Integer> signals) {
    public int top() {
      return signals.get(signals.size() - 1);
    }
  }

  /** Keeps only the nodes that {@code top} rests on. */
  static FaultTree under(List<TreeNode> all, int top, List<String> otherTops) {
    BitSet used = new BitSet();
    used.set(top);
    for (int place = top; place >= 0; place = used.previousSetBit(place - 1)) {
      all.get(place).inputs().forEach(used::set);
    }
    int[] kept = used.stream().toArray();
    return new FaultTree(
        IntStream.of(kept)
            .mapToObj(all::get)
            .map(
                node ->
                    new TreeNode(
                        node.name(),
                        node.label(),
                        node.kind(),
                        node.threshold(),
                        node.probability(),
                        node.inputs().stream()
                            .map(input -> Arrays.binarySearch(kept, input))
                            .toList()))
            .toList(),
        otherTops);
  }

  public long basicEvents() {
    return nodes.stream().filter(node -> node.kind() == NodeKind.BASIC).count();
  }

  public TreeNode top() {
    return nodes.get(nodes.size() - 1);
  }

  public double[] probabilities() {
    return nodes.stream().mapToDouble(TreeNode::probability).toArray();
  }

  public Solution solve(Allowance allowance) {
    Wiring wiring = wire();
    return new Solution(wiring.circuit(), wiring.top(), probabilities(), allowance);
  }

  public Wiring wire() {
    Circuit circuit = new Circuit();
    List<Integer> signals = new ArrayList<>();
    for (TreeNode node : nodes) {
      List<Integer> inputs = node.inputs().stream().map(signals::get).toList();
      signals.add(
          switch (node.kind()) {
            case BASIC -> circuit.event(signals.size());
            case HOUSE -> node.probability() == 0 ? Circuit.FALSE : Circuit.TRUE;
            case AND -> circuit.and(inputs);
            case OR -> circuit.or(inputs);
            case AT_LEAST -> circuit.atLeast(node.threshold(), inputs);
            case NAND -> Circuit.not(circuit.and(inputs));
            case NOT, NOR -> Circuit.not(circuit.or(inputs));
            case XOR -> inputs.stream().reduce(Circuit.FALSE, circuit::xor);
          });
    }
    return new Wiring(circuit, signals);
  }
}
